// What there is to compare in a site: each story as it opens, and each of its scenarios.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalog } from '../../../model/catalog.js';
import type { Params } from '../../../model/route.js';

export interface StoryView {
  /** The story's id. */
  id: string;
  scenario?: string;
  theme?: string;
}

/** By story id, the ids of its scenarios, the catalog's among them. */
export function scenariosIn(site: string): Map<string, string[]> {
  const catalog = JSON.parse(readFileSync(join(site, 'catalog.json'), 'utf8')) as Catalog;
  const stories = catalog.components.flatMap((component) => component.stories);
  return new Map(
    stories.map(({ id, scenarios = [] }) => [
      id,
      [...(catalog.scenarios ?? []), ...scenarios].map((scenario) => scenario.id),
    ]),
  );
}

export function paramsOf({ scenario, theme }: StoryView): Params {
  if (scenario) return { scenario };
  return theme ? { 'mode.theme': theme } : {};
}

export function nameOf({ id, scenario, theme }: StoryView): string {
  if (scenario) return `${id}/${scenario}`;
  return theme ? `${id} (theme ${theme})` : id;
}
