import type { Dialect } from './dialect.js';
import { objectsOf } from './manifest.js';

/** Schema 1.0 and later, which every other dialect is converted to. */
export const modulesDialect: Dialect = {
  listName: 'modules',
  modulesIn: ({ modules }) => (Array.isArray(modules) ? objectsOf(modules) : undefined),
};
