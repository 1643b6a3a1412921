import type { ArgModel, Documented } from '../../model/elements.js';
import type { ComponentSpec } from '../../model/registry.js';
import type { Component } from '../read/stories/component.js';

const maxDescription = 200;
/** Bounds the time that the patterns below can take. */
const maxParagraph = 2000;

/** The first paragraph without its Markdown, to fit a tooltip. */
export function plainSummary(markdown: string | undefined): string | undefined {
  const paragraph = markdown?.split(/\n\s*\n/).find((each) => !each.startsWith('#'));
  if (!paragraph) return undefined;
  const text = paragraph
    .slice(0, maxParagraph)
    .replace(/\[([^[\]]*)\]\([^()]*\)/g, '$1')
    .replace(/`|\*\*|__/g, '')
    .replace(/\s+/g, ' ')
    .trim();
  if (text.length <= maxDescription) return text || undefined;
  return `${text.slice(0, maxDescription).replace(/ \S*$/, '')}…`;
}

function brief<T extends Documented>(member: T): T {
  return {
    ...member,
    description: plainSummary(member.description),
    deprecated: member.deprecated ? true : undefined,
    inheritedFrom: undefined,
    since: undefined,
    source: undefined,
    reflects: undefined,
    returnsDescription: undefined,
  };
}

export function argsOf({ storyFile, customArgs, element }: Component): ArgModel[] {
  return (storyFile?.withArgs ? customArgs?.args : element?.model.args) ?? [];
}

/** The part of the model that travels with a component's code. */
export function specOf(component: Component): ComponentSpec {
  const { id, name, tag, element, storyFile } = component;
  const model = element?.model;
  return {
    id,
    name,
    tag,
    className: model?.className,
    extends: model?.extends,
    designLink: component.designLink,
    customArgs: !!storyFile?.withArgs || undefined,
    args: argsOf(component).map(brief),
    hiddenArgs:
      model?.skipped
        .filter((member) => member.reason !== 'static' && !/^[_#]/.test(member.name))
        .map((member) => member.name) ?? [],
    slots: model?.slots.map(brief) ?? [],
    cssProperties: model?.cssProperties.map(brief) ?? [],
    methods:
      model?.methods.map((method) => ({ ...brief(method), parameters: method.parameters.map(brief) })) ?? [],
    cssParts: model?.cssParts.map(brief) ?? [],
    events: model?.events.map((event) => event.name) ?? [],
  };
}
