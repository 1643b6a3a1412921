import type { Route } from '../../model/route.js';
import { routeOfStorybookLink } from '../../model/storybook-link.js';

/** The build says in each document how the ids of this catalog's docs entries end. */
export function routeOfSearch(search: string): Route | undefined {
  return routeOfStorybookLink(search, document.documentElement.dataset.docsName ?? 'docs');
}
