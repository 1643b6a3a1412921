import { readFileSync } from 'node:fs';
import { basename, extname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { literal } from '../base/escape.js';
import { shortHashOf } from '../base/paths.js';
import type { SiteFile } from '../base/site-file.js';

/** The files under a folder that may be published: no dotfiles, no packages, nothing behind a link. */
export function publishableFiles(folder: string): string[] {
  return globSync('**', { cwd: folder, ignore: ['**/node_modules/**'], followSymbolicLinks: false }).sort();
}

/** The two hidden names that hosts look for at a site's root. */
export function hostingFiles(folder: string): string[] {
  return globSync(['.nojekyll', '.well-known/**'], { cwd: folder, followSymbolicLinks: false }).sort();
}

/** Safe in a URL, and without a leading dot or underscore, for which some web hosts hide a file. */
export function safeName(name: string): string {
  return name.replace(/[^\w.-]/g, '_').replace(/^[._]/, 'x');
}

/** Code for the URL of a published file. Every module lies in the same folder as these. */
export function urlCode(name: string): string {
  return `new URL(${literal(`./${name}`)}, import.meta.url)`;
}

/** The files that are published beside the code, and what they are made from. */
export class Assets {
  /** By path in the assets folder. */
  readonly files = new Map<string, SiteFile>();
  readonly inputs = new Set<string>();
  /** Folders in which a new file would change the bundle. */
  readonly folders = new Set<string>();

  /** Gives the name that it is published by. */
  add(path: string, content: string | Uint8Array): string {
    const extension = extname(path);
    const name = safeName(`${basename(path, extension)}-${shortHashOf(content)}${extension}`);
    this.files.set(name, content);
    return name;
  }

  addFile(path: string): string {
    this.inputs.add(path);
    return this.add(path, readFileSync(path));
  }

  /** It keeps its name, because libraries append paths such as `assets/icons/…` to the folder above. */
  addFolder(path: string): string {
    const files = publishableFiles(path);
    const name = `${shortHashOf(files.join())}/${safeName(basename(path))}/`;
    for (const file of files) this.files.set(name + file, { copyOf: join(path, file) });
    return name;
  }
}
