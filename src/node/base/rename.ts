import { renameSync } from 'node:fs';

/** In milliseconds: about three seconds in all. */
const pauses = [25, 50, 100, 200, 400, 800, 1600];

/** What Windows answers while a server, a virus scanner or an indexer has the file, or any in the folder, open. */
export function isInUse(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes((error as NodeJS.ErrnoException).code ?? '');
}

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, milliseconds);
}

/** Renames, and waits a little for what is in use. */
export function renamePatiently(from: string, to: string): void {
  for (const pause of pauses) {
    try {
      return renameSync(from, to);
    } catch (error) {
      if (!isInUse(error)) throw error;
      sleep(pause);
    }
  }
  renameSync(from, to);
}
