import type { Catalog, ComponentEntry, StoryEntry } from './catalog.js';
import { storyIdOf } from './ids.js';

type PackedStory = Omit<StoryEntry, 'id'> & { id?: string };
type PackedComponent = Omit<ComponentEntry, 'tag' | 'stories'> & {
  tag?: string | null;
  stories: PackedStory[];
};

/** The catalog less the ids that follow from the rest, which are two thirds of it once it is compressed. */
export type PackedCatalog = Omit<Catalog, 'components'> & { components: PackedComponent[] };

/** What the shell loads. `catalog.json` is for other tools. */
export const packedCatalogFile = 'navigation.json';

export function packCatalog(catalog: Catalog): PackedCatalog {
  const components = catalog.components.map((component) => ({
    ...component,
    tag: component.tag === component.id ? undefined : (component.tag ?? null),
    stories: component.stories.map((story) => ({
      ...story,
      id: story.id === storyIdOf(component.id, story.name) ? undefined : story.id,
    })),
  }));
  return { ...catalog, components };
}

export function unpackCatalog(packed: PackedCatalog): Catalog {
  const components = packed.components.map(({ tag, stories, ...component }) => ({
    ...component,
    tag: tag === null ? undefined : (tag ?? component.id),
    stories: stories.map((story) => ({ ...story, id: story.id ?? storyIdOf(component.id, story.name) })),
  }));
  return { ...packed, components };
}
