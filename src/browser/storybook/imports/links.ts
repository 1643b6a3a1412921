// `@storybook/addon-links`.
import { nameOfExport, slugOf } from '../../../model/storybook-ids.js';
import { openStorybookLink } from '../navigate.js';
import { running } from '../running-story.js';
import type { Decorator } from '../types.js';
import { useEffect } from './hooks.js';

type Computed = string | undefined | ((...values: unknown[]) => string);

export function toId(title: string, name?: string): string {
  return name ? `${slugOf(title)}--${slugOf(name)}` : slugOf(title);
}

/** `title` may be a whole id. Without one, the story is in the file that is showing. */
function searchFor(title: string | undefined, name?: string): string {
  const isId = !name && title?.includes('--');
  const owner = title || (running.story?.id.replace(/--.*/, '') ?? '');
  return `?path=/story/${isId ? title : toId(owner, name && nameOfExport(name))}`;
}

export function linkTo(title: Computed, name?: Computed): (...values: unknown[]) => void {
  return (...values) => {
    const textOf = (value: Computed): string | undefined =>
      typeof value === 'function' ? value(...values) : value;
    openStorybookLink(searchFor(textOf(title), textOf(name)));
  };
}

export async function hrefTo(title: string, name?: string): Promise<string> {
  return new URL(`index.html${searchFor(title, name)}`, location.href).href;
}

export function navigate(to: {
  storyId?: string;
  kind?: string;
  title?: string;
  story?: string;
  name?: string;
}): void {
  openStorybookLink(to.storyId ? searchFor(to.storyId) : searchFor(to.title ?? to.kind, to.name ?? to.story));
}

/** Makes elements with `data-sb-kind` or `data-sb-story` into links. */
export const withLinks: Decorator = (story, { canvasElement }) => {
  useEffect(() => {
    canvasElement.addEventListener('click', (event) => {
      const { sbKind, sbStory } = (event.target as HTMLElement).dataset;
      if (!sbKind && !sbStory) return;
      event.preventDefault();
      navigate({ title: sbKind, name: sbStory });
    });
  }, []);
  return story();
};
