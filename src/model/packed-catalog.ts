import type { Catalog, ComponentEntry, StoryEntry } from './catalog.js';
import { storyIdOf, titleCase } from './ids.js';

type PackedStory = Omit<StoryEntry, 'id'> & { id?: string };
type PackedComponent = Omit<ComponentEntry, 'id' | 'tag' | 'name' | 'stories'> & {
  tag?: string | null;
  name?: string;
  stories: PackedStory[];
};

/**
 * The catalog less the ids and names that follow from the rest. The components' ids are in a list of their own,
 * because the file then compresses better.
 */
export type PackedCatalog = Omit<Catalog, 'components'> & { ids: string[]; components: PackedComponent[] };

/** What the shell loads. `catalog.json` is for other tools. */
export const packedCatalogFile = 'navigation.json';

function usualNameOf(id: string): string {
  return titleCase(id.slice(id.indexOf('-') + 1));
}

export function packCatalog(catalog: Catalog): PackedCatalog {
  const components = catalog.components.map(({ id, tag, name, stories, ...rest }) => ({
    ...rest,
    tag: tag === id ? undefined : (tag ?? null),
    name: name === usualNameOf(id) ? undefined : name,
    stories: stories.map((story) => ({
      ...story,
      id: story.id === storyIdOf(id, story.name) ? undefined : story.id,
    })),
  }));
  return { ...catalog, ids: catalog.components.map(({ id }) => id), components };
}

export function unpackCatalog({ ids, ...packed }: PackedCatalog): Catalog {
  const components = packed.components.map(({ tag, name, stories, ...rest }, index) => {
    const id = ids[index] ?? '';
    return {
      ...rest,
      id,
      tag: tag === null ? undefined : (tag ?? id),
      name: name ?? usualNameOf(id),
      stories: stories.map((story) => ({ ...story, id: story.id ?? storyIdOf(id, story.name) })),
    };
  });
  return { ...packed, components };
}
