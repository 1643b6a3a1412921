import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { shortHashOf } from './paths.js';

/** A file of the site: its bytes, or the path that they are copied from. */
export type SiteFile = string | Uint8Array | { copyOf: string };

/** Made on demand, because the dev server is asked for few of them. */
export type SiteFiles = Map<string, () => SiteFile>;

/** Notes a file to publish, and gives its path in the site. */
export function addMedia(media: Map<string, string>, file: string): string {
  const name = basename(file).replace(/[^\w.-]/g, '_');
  const path = `media/${shortHashOf(readFileSync(file))}-${name}`;
  media.set(path, file);
  return path;
}
