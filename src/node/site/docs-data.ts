import type { ComponentDocs, PageDocs } from '../../model/catalog.js';
import type { Documented } from '../../model/elements.js';
import { argsOf } from '../generate/component-spec.js';
import type { Component, Page } from '../stories/component.js';
import { renderMarkdown } from './markdown.js';

function rendered<T extends Documented>(members: T[] = []): T[] {
  return members.map((member) => ({
    ...member,
    description: renderMarkdown(member.description) || undefined,
  }));
}

export function componentDocs(component: Component): ComponentDocs {
  const { summary, docs, designLink, stories } = component;
  const model = component.element?.model;
  return {
    kind: 'component',
    description: renderMarkdown(
      docs?.startsWith(summary ?? '') ? docs : [summary, docs].filter(Boolean).join('\n\n'),
    ),
    designLink,
    api: {
      className: model?.className,
      deprecated: model?.deprecated,
      args: rendered(argsOf(component)),
      skipped: rendered(model?.skipped.filter(({ reason }) => reason === 'readonly')),
      slots: rendered(model?.slots),
      events: rendered(model?.events),
      methods: rendered(model?.methods),
      cssProperties: rendered(model?.cssProperties),
      cssParts: rendered(model?.cssParts),
      cssStates: rendered(model?.cssStates),
    },
    stories: stories.map((story) => ({
      id: story.id,
      name: story.name,
      description: renderMarkdown(story.docs),
    })),
  };
}

export function pageDocs(page: Page): PageDocs {
  return { kind: 'page', html: renderMarkdown(page.markdown) };
}
