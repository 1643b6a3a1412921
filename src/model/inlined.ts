/** What an exported file holds in place of the files that a site would fetch. */
export interface InlinedSite {
  /** JSON, by path. */
  files: Record<string, string>;
  /** The canvas's whole document. */
  canvas: string;
  /** The route to open when the URL has none. */
  start: string;
}

export const inlinedSiteId = 'tagbook-site';
export const inlinedRegistry = 'tagbookRegistry';
