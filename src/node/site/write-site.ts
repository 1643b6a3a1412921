import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UserError } from '../diagnostics.js';
import { isFolder, isInside } from '../files/paths.js';
import type { SiteFiles } from './site-files.js';
import { isTagbookSite } from './site-marker.js';

export function assertMayReplace(out: string, root: string): void {
  if (!existsSync(out)) return;
  if (isFolder(out) && !isInside(out, root) && (isTagbookSite(out) || !readdirSync(out).length)) return;
  throw new UserError({
    code: 'foreign-output',
    file: out,
    message: 'The output folder holds files that Tagbook did not make, and a build would replace them.',
    remedy: 'Choose another folder with --out or with `out` in the config, or empty this one.',
  });
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The site is written beside its place and then swapped in, so a build that fails leaves the last one whole. */
export function writeSite(target: string, files: SiteFiles): void {
  const out = existsSync(target) ? realpathSync(target) : target;
  const prefix = `.${basename(out)}.tagbook-`;
  const fresh = join(dirname(out), `${prefix}${process.pid}-new`);
  const previous = join(dirname(out), `${prefix}${process.pid}-old`);
  try {
    const folders = new Set<string>();
    for (const [path, make] of files) {
      const [file, content] = [join(fresh, path), make()];
      if (!isInside(fresh, file)) continue;
      if (!folders.has(dirname(file))) mkdirSync(dirname(file), { recursive: true });
      folders.add(dirname(file));
      if (typeof content === 'object' && 'copyOf' in content) copyFileSync(content.copyOf, file);
      else writeFileSync(file, content);
    }
    if (existsSync(out)) renameSync(out, previous);
    renameSync(fresh, out);
  } finally {
    if (existsSync(previous) && !existsSync(out)) renameSync(previous, out);
    // What a killed build left behind goes too.
    for (const name of existsSync(dirname(out)) ? readdirSync(dirname(out)) : []) {
      const pid = name.startsWith(prefix) ? parseInt(name.slice(prefix.length)) : 0;
      if (pid && (pid === process.pid || !isRunning(pid)))
        rmSync(join(dirname(out), name), { recursive: true, force: true });
    }
  }
}
