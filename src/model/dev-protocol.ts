/** What the dev server tells open pages after a change. */
export interface DevUpdate {
  type: 'tagbook-update';
  /** Ids of the components whose canvas is out of date. */
  components: string[] | 'all';
  /** Problems of the project as a whole, as text; empty once they are mended. */
  errors: string[];
  /** False while only code has changed, and the project has not been read again. */
  hasNewData: boolean;
}

/** The event by which the dev client passes an update to the page it is on. */
export const devUpdateEvent = 'tagbook-update';

/** The event that says that the navigation and the docs may have changed. */
export const devDataEvent = 'tagbook-data';

export const devBundleFolder = '@tagbook';

/** On the root of a page that was served while the project was first being read. */
export const devReadingAttribute = 'data-reading';

/** Answers when the project has first been read: `true` if a story has gone ahead of the rest. */
export const devFirstRunPath = '@tagbook-first-run';
