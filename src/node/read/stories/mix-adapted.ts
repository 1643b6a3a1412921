// Puts components that were made from another tool's files together with Tagbook's own.
import type { Component } from './component.js';

/** Where the elements without a story go, in a catalog whose navigation another tool's titles have laid out. */
const leftoverCategory = '[Without stories]';

/**
 * Every element has its generated story, so that a link to `TAG--default` always opens. Where another tool's stories
 * show the element, the generated one is hidden.
 */
export function withGenerated(adapted: Component[], generated: Component[]): Component[] {
  if (!adapted.length) return generated;
  const shownTags = new Set(adapted.map(({ tag }) => tag));
  const byId = new Map(adapted.map((component) => [component.id, component]));
  for (const component of generated) {
    const { id, tag, path, element, stories } = component;
    const namesake = byId.get(id);
    if (namesake) {
      const missing = stories.filter((story) => !namesake.stories.some((each) => each.id === story.id));
      const hidden = missing.map((story) => ({ ...story, hidden: true, isUndocumented: true }));
      byId.set(id, { ...namesake, tag, element, stories: [...namesake.stories, ...hidden] });
    } else if (shownTags.has(tag)) byId.set(id, { ...component, hidden: true });
    else
      byId.set(id, {
        ...component,
        path: path.startsWith('[') ? path : [leftoverCategory, path].filter(Boolean).join('/'),
      });
  }
  return [...byId.values()];
}

/** A component of Tagbook's own that has the id of an adapted one takes in its stories, so that both keep their links. */
export function joinNamesakes(written: Component[], others: Component[]): Component[] {
  const byId = new Map(
    others.filter(({ rank }) => rank !== undefined).map((component) => [component.id, component]),
  );
  const joined = written.map((component) => {
    const namesake = byId.get(component.id);
    if (!namesake) return component;
    const added = namesake.stories.filter(({ id }) => !component.stories.some((each) => each.id === id));
    return { ...component, rank: namesake.rank, stories: [...component.stories, ...added] };
  });
  const taken = new Set(written.map(({ id }) => byId.get(id)));
  return [...joined, ...others.filter((component) => !taken.has(component))];
}
