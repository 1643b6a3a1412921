/** What the dev server tells open pages after a change. */
export interface DevUpdate {
  type: 'tagbook-update';
  /** Ids of the components whose canvas is out of date. */
  components: string[] | 'all';
  /** Problems of the project as a whole, as text; empty once they are mended. */
  errors: string[];
}

/** The event by which the dev client passes an update to the page it is on. */
export const devUpdateEvent = 'tagbook-update';

export const devBundleFolder = '@tagbook';
