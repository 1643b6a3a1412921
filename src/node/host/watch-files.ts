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

/** Changes that come within this many milliseconds of each other make one batch. */
const gatherTime = 10;
/** The watcher drops a second change that comes within 50 ms of the first. */
const recheckTime = 80;

/** Dot files and folders but for Storybook's, packages, and scratch files. */
const hiddenPath = /(^|\/)(\.(?!storybook(\/|$))|node_modules(\/|$))|\.(tmp|log|out)$/;

function stampOf(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  return `${stats?.mtimeMs} ${stats?.size}`;
}

/** Gives a function that is told of each changed file, and passes them to `onChange` in batches, one at a time. */
function batched(onChange: (files: Set<string>) => Promise<void>): (file: string) => void {
  let pending = new Set<string>();
  let running = Promise.resolve();
  const flush = (): void => {
    running = running.then(() => {
      const batch = pending;
      pending = new Set();
      return onChange(batch);
    });
  };
  return function note(file) {
    const stamp = stampOf(file);
    setTimeout(() => {
      if (stampOf(file) !== stamp) note(file);
    }, recheckTime).unref();
    if (!pending.size) setTimeout(flush, gatherTime);
    pending.add(file);
  };
}

/** Calls `onChange` with each batch of changed files, those that changed between `earlier` and now included. */
export function watchFiles(
  root: string,
  isIgnored: (path: string) => boolean,
  onChange: (files: Set<string>) => Promise<void>,
  earlier: Earlier,
): FileWatcher {
  const added = new Set<string>();
  const isHidden = (path: string): boolean =>
    isInside(root, path) && hiddenPath.test(relativePath(root, path));
  const watcher = watch(root, {
    ignorePermissionErrors: true,
    followSymlinks: false,
    ignored: (path) => !added.has(path) && (isHidden(path) || isIgnored(path)),
  });
  const note = batched(onChange);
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
        const isWatched = added.has(file) || (isInside(root, file) && !isHidden(file));
        if (isWatched || isIgnored(file)) continue;
        added.add(file);
        watcher.add(file);
      }
    },
    close: () => watcher.close(),
  };
}
