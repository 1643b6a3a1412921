import { statSync } from 'node:fs';
import { watch } from 'chokidar';
import { isFile, isInside, relativePath } from '../base/paths.js';

export interface FileWatcher {
  /** Watches files outside the root too. */
  add(files: Iterable<string>): void;
  close(): Promise<void>;
}

/** What has been read before watching began, and when that started. */
export interface Earlier {
  since: number;
  files: string[];
}

const gatherTime = 10;
/** The watcher drops a second change that comes within 50 ms of the first. */
const recheckTime = 80;

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** Calls `onChange` with each batch of changed files, one call at a time. `earlier` makes up for a late start. */
export function watchFiles(
  root: string,
  isIgnored: (path: string) => boolean,
  onChange: (files: Set<string>) => Promise<void>,
  earlier: Earlier,
): FileWatcher {
  const added = new Set<string>();
  const isHidden = (path: string): boolean =>
    isInside(root, path) && /(^|\/)(\.|node_modules(\/|$))|\.(tmp|log|out)$/.test(relativePath(root, path));
  const watcher = watch(root, {
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: (path) => !added.has(path) && (isHidden(path) || isIgnored(path)),
  });
  let pending = new Set<string>();
  let running = Promise.resolve();
  const note = (file: string): void => {
    const stamp = stampOf(file);
    setTimeout(() => stampOf(file) !== stamp && note(file), recheckTime).unref();
    if (!pending.size) {
      setTimeout(() => {
        running = running.then(() => {
          const batch = pending;
          pending = new Set();
          return onChange(batch);
        });
      }, gatherTime);
    }
    pending.add(file);
  };
  let isReady = false;
  watcher.on('all', (event, file, stats) => {
    if (event.endsWith('Dir')) return;
    // The watcher announces each file that it finds, at the start and after `add`.
    const isOld =
      event === 'add' && !!stats && stats.ctimeMs < earlier.since && (!isReady || added.has(file));
    if (!isOld) note(file);
  });
  watcher.on('error', (error) => console.error(`Watching failed: ${String(error)}`));
  watcher.once('ready', () => {
    isReady = true;
    for (const file of earlier.files) if (!isFile(file)) note(file);
  });
  return {
    add(files) {
      for (const file of files) {
        if (added.has(file) || (isInside(root, file) && !isHidden(file)) || isIgnored(file)) continue;
        added.add(file);
        watcher.add(file);
      }
    },
    close: () => watcher.close(),
  };
}
