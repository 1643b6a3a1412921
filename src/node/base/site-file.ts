import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { hashOf } from './paths.js';

/** A file of the site: its bytes, or the path that they are copied from. */
export type SiteFile = string | Uint8Array | { copyOf: string };

/** Made on demand, because the dev server is asked for few of them. */
export type SiteFiles = Map<string, () => SiteFile>;

/** Notes a file to publish, and gives its path in the site. */
export function addMedia(media: Map<string, string>, file: string): string {
  const path = `media/${hashOf(readFileSync(file)).slice(0, 8)}-${basename(file).replace(/[^\w.-]/g, '_')}`;
  media.set(path, file);
  return path;
}
