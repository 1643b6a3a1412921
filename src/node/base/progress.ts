/** How far a long step has come. `total` is absent where it is not known beforehand. */
export interface Progress {
  /** What is counted, in the plural: "files analysed". */
  what: string;
  done: number;
  total?: number;
}

let listener: ((progress: Progress) => void) | undefined;

/** Steps report from deep inside loops, so the command that cares listens here. Gives the way to stop. */
export function listenToProgress(onProgress: (progress: Progress) => void): () => void {
  listener = onProgress;
  return () => (listener = undefined);
}

export function reportProgress(progress: Progress): void {
  listener?.(progress);
}

/** The items, each reported as done when the next is asked for. */
export function* counted<T>(what: string, items: readonly T[]): Generator<T> {
  for (const [index, item] of items.entries()) {
    yield item;
    reportProgress({ what, done: index + 1, total: items.length });
  }
}

/** A long step awaits this between files, so that a server can answer meanwhile. */
export type GiveWay = () => Promise<void>;
