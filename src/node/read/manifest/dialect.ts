import type { Loose } from './manifest.js';

/** One format of manifest. To support another, copy `dialect-tags.ts` and add it to the list in `dialects.ts`. */
export interface Dialect {
  /** The list that marks a file as this format. The error for a file of no known format names it. */
  listName: string;
  /** The file's contents as modules of schema 1.0, or nothing if it is not of this format. Any key may be missing. */
  modulesIn(json: Loose): Loose[] | undefined;
}
