/** Holds `ID.json` for each component: the scripts that its stories need, which would else be found one after another. */
export const preloadFolder = 'preload';

/** Only these have a list, since they are safe in a URL and as a file's name. */
export const preloadableId = /^[a-z0-9-]{1,120}$/;

/** What a document's inline scripts have started, before its modules run. */
export interface Early {
  /** The request for the packed catalog. */
  tagbookCatalog?: Promise<Response>;
  /** By component id. A canvas uses those of the page around it. */
  tagbookLists?: Map<string, Promise<string[]>>;
  /** Starts to fetch all of a component's scripts. */
  tagbookPreload?(componentId: string): void;
}
