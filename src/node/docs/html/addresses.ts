import type { Route } from '../../../model/route.js';
import type { Place } from '../../base/diagnostics.js';

/** Turns the addresses that an author wrote into the site's. Each kind of docs has rules of its own. */
export interface Addresses {
  /** The ids that the page's author has given to its elements. */
  readonly anchors: Set<string>;
  /** Where a link leads. Without an answer, only its words stay. */
  link(url: string, place: Place): string | undefined;
  /** The site's copy of an image or the like. */
  asset(url: string, place: Place): string | undefined;
  /** The story or page that a frame shows. */
  routeOf?(url: string): Route | undefined;
}

export const scriptScheme = /^(javascript|vbscript|data|blob|file):/i;
