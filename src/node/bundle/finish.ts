import { isInstalled } from '../base/paths.js';
import type { SiteFile } from '../base/site-file.js';
import { urlCode } from './assets.js';
import type { BundleMode } from './job.js';
import type { Linked } from './link.js';
import { minified, withoutSourceMap } from './minify.js';
import { linkCode } from './plugins/wrappers.js';

type Files = Map<string, SiteFile>;

const joinedStylesheetName = /^style-\w+\.css$/;

/** In `single` mode Vite joins all stylesheets into one and expects a page to load it, so the entry has to. */
function loadJoinedStylesheet(files: Files, entry: string): void {
  const stylesheet = [...files.keys()].find((name) => joinedStylesheetName.test(name));
  if (!stylesheet) return;
  const href = `${urlCode(stylesheet)}.href`;
  files.set(entry, `${String(files.get(entry))}\n${linkCode(href)}`);
}

/** A source map is larger than its code, and an installed package is rarely debugged. */
function dropSourceMapsOfPackages(files: Files, chunks: Linked['chunks']): void {
  for (const [name, modules] of chunks) {
    const hasOnlyPackages = modules.length > 0 && modules.every(isInstalled);
    if (hasOnlyPackages) files.set(name, withoutSourceMap(String(files.get(name))));
  }
}

async function minifyChunks(files: Files, chunks: Linked['chunks']): Promise<void> {
  const minifyChunk = async (name: string): Promise<void> => {
    files.set(name, await minified(name, String(files.get(name))));
  };
  await Promise.all([...chunks.keys()].map(minifyChunk));
}

/** The linked files as they are served in this mode. */
export async function finishedFiles(linked: Linked, mode: BundleMode, hasVite: boolean): Promise<Files> {
  const files = new Map(linked.files);
  if (mode === 'single' && hasVite) loadJoinedStylesheet(files, linked.entry);
  if (mode === 'dev') dropSourceMapsOfPackages(files, linked.chunks);
  else await minifyChunks(files, linked.chunks);
  return files;
}
