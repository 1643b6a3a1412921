import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../base/diagnostics.js';
import { isFile, isInside } from '../base/paths.js';
import { counted } from '../base/progress.js';
import { isInUse, renamePatiently } from '../base/rename.js';
import type { SiteFiles } from '../base/site-file.js';
import { isListingOf, type OutputKind } from '../base/site-marker.js';

const maxSwaps = 10;

/** How the user chooses the folder for each kind of output. */
const folderOptions: Record<OutputKind, string> = {
  site: '--out or with `out` in the config',
  testReport: '--report',
  diffReport: '--out',
};

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Another build may take a folder away at any moment, so a missing one is no fault. */
function unlessMissing<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch (error) {
    if (codeOf(error) !== 'ENOENT') throw error;
    return undefined;
  }
}

function mayReplace(out: string, root: string | undefined, kind: OutputKind): boolean {
  if (isFile(out)) return false;
  if (root && isInside(out, root)) return false;
  const names = unlessMissing(() => readdirSync(out)) ?? [];
  return names.length === 0 || isListingOf(kind, names);
}

export function assertMayReplace(out: string, root?: string, kind: OutputKind = 'site'): void {
  if (mayReplace(out, root, kind)) return;
  throw new UserError({
    code: 'foreign-output',
    file: out,
    message: 'The output folder holds files that Tagbook did not make, and they would be replaced.',
    remedy: `Choose another folder with ${folderOptions[kind]}, or empty this one.`,
  });
}

function isRunning(pid: number): boolean {
  try {
    // Signal 0 is not sent. It only tests whether the process exists.
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

function scratchPrefix(out: string): string {
  return `.${basename(out)}.tagbook-`;
}

function moveBack(from: string, to: string): void {
  try {
    unlessMissing(() => renamePatiently(from, to));
  } catch (error) {
    // Another build has just put its own site there.
    if (codeOf(error) !== 'ENOTEMPTY' && codeOf(error) !== 'EEXIST') throw error;
  }
}

/** Puts back what the output folder lacks of a site that was moved aside. */
function restore(oldSite: string, out: string): void {
  if (!existsSync(out)) moveBack(oldSite, out);
  // A site that is published by pushing it holds a repository, which must outlast each build.
  if (!existsSync(join(out, '.git'))) moveBack(join(oldSite, '.git'), join(out, '.git'));
}

/** One that is still in use is left for the next build. */
function removeScratch(folder: string): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch (error) {
    if (!isInUse(error) && codeOf(error) !== 'ENOTEMPTY') throw error;
  }
}

/** Removes the scratch folders of this build and of killed ones. A site that was only moved aside is put back. */
export function tidyBeside(out: string): void {
  const prefix = scratchPrefix(out);
  for (const name of unlessMissing(() => readdirSync(dirname(out))) ?? []) {
    if (!name.startsWith(prefix)) continue;
    const pid = parseInt(name.slice(prefix.length));
    if (!pid || (pid !== process.pid && isRunning(pid))) continue;
    const scratch = join(dirname(out), name);
    if (name.endsWith('-old')) restore(scratch, out);
    removeScratch(scratch);
  }
}

function writeFiles(folder: string, files: SiteFiles): void {
  const folders = new Set<string>();
  for (const [path, make] of counted('files written', [...files])) {
    const file = join(folder, path);
    const content = make();
    if (!isInside(folder, file)) continue;
    if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
    folders.add(dirname(file));
    if (typeof content === 'object' && 'copyOf' in content) copyFileSync(content.copyOf, file);
    else writeFileSync(file, content);
  }
}

/** It takes two renames, and another build may put its site in place between them. */
function swap(scratch: string, out: string, kind: OutputKind): void {
  for (let attempt = 1; ; attempt++) {
    assertMayReplace(out, undefined, kind);
    unlessMissing(() => renamePatiently(out, `${scratch}-${attempt}-old`));
    try {
      return renamePatiently(`${scratch}-new`, out);
    } catch (error) {
      // Windows also calls it "in use" when the place is taken.
      const isStuck = isInUse(error) && !existsSync(out);
      if (isStuck || attempt === maxSwaps) throw error;
    }
  }
}

function inUseError(out: string, error: unknown): UserError {
  return new UserError({
    code: 'output-in-use',
    file: out,
    message: `The output folder could not be replaced (${codeOf(error)}), and is left as it was.`,
    remedy:
      'Close what has it open, such as a server or a terminal, or check its permissions. Then run this again.',
  });
}

/** The site is written beside its place and then swapped in, so a build that fails leaves the last one whole. */
export function writeSite(target: string, files: SiteFiles, kind: OutputKind = 'site'): void {
  const out = unlessMissing(() => realpathSync(target)) ?? target;
  const scratch = join(dirname(out), scratchPrefix(out) + process.pid);
  try {
    writeFiles(`${scratch}-new`, files);
    swap(scratch, out, kind);
  } catch (error) {
    if (isInUse(error) && (error as NodeJS.ErrnoException).syscall === 'rename') throw inUseError(out, error);
    // A write that meets a full disk does not say where.
    if (codeOf(error) === 'ENOSPC') Object.assign(error as Error, { path: out });
    throw error;
  } finally {
    tidyBeside(out);
  }
}
