// The canvas's URL. A story's router may move it, and it goes back before the next build or a reload.

/** A step in the history that the canvas keeps for a story, apart from the browser's. */
export type Visit = [url: string, state: unknown];

interface Address {
  /** The URL that loads this canvas. */
  home: string;
  visits: Visit[];
  index: number;
  /** Tagbook itself is replacing the document. */
  isLeaving?: boolean;
  /** The last navigation that a story's router has intercepted. */
  routed?: Event;
  /** In a document whose URL says what to show, whether this URL does. */
  isLink?(url: string): boolean;
}

export const address: Address = { home: location.href, visits: [], index: 0 };

const replaceState = history.replaceState.bind(history);

/** Changes the URL, and loads nothing. */
export function setUrl(url: string | URL, state: unknown = null): void {
  try {
    replaceState(state, '', new URL(url, location.href));
  } catch {
    // An exported or sandboxed canvas may change only its hash, and Safari allows only so many changes a minute.
  }
}

/** `steps` is 1 for a new step, and 0 to replace the present one. */
export function noteVisit(steps: number, state: unknown): void {
  address.index += steps;
  if (steps) address.visits.length = address.index;
  address.visits[address.index] = [location.href, state];
}

/** Does what a link to a hash does, but adds no step to the browser's history. */
export function goToHash(hash: string): void {
  // In an exported file a bare hash would be resolved against the page around the canvas.
  location.replace(new URL(hash, location.href));
  noteVisit(1, null);
}

export function goHome(): void {
  if (history.state || location.href !== address.home) setUrl(address.home);
  address.visits = [];
  address.index = 0;
}

/** What the last document passed to `reload`. */
export const noteFromLastDocument: unknown = history.state;

/** Waits for ever: the new document takes over. The URL or the shell has the state. */
export function reload(note?: string[]): Promise<never> {
  setUrl(address.home, note);
  address.isLeaving = true;
  location.reload();
  return new Promise(() => undefined);
}
