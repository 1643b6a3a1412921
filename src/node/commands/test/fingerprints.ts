// Tells `--watch` which components a save has changed. Each file of a bundle has a hash of its content in its name,
// and a chunk's name also changes with all that it imports.
import type { Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';

/** By component id, a text that changes whenever what the component's scenarios load does. */
export type Fingerprints = Map<string, string>;

function chunksHolding(file: string, { chunks }: Bundle): string[] {
  return [...chunks].filter(([, modules]) => modules.some((id) => id.includes(file))).map(([name]) => name);
}

/**
 * The published files of the themes that were found automatically. The registry links them, and its own name will not
 * do, because that changes with every component.
 */
function themeFiles({ stylesheets }: Generated, bundled: Bundle): string[] {
  if (!stylesheets.length) return [];
  const linkingChunks = [bundled.entry, ...stylesheets.flatMap(({ file }) => chunksHolding(file, bundled))];
  const code = linkingChunks.map((name) => String(bundled.files.get(name))).join('\n');
  return [...bundled.files.keys()].filter((name) => name.endsWith('.css') && code.includes(name)).sort();
}

export function fingerprintsOf(generated: Generated, bundled: Bundle): Fingerprints {
  const { preview } = generated.project;
  const previewChunks = preview ? chunksHolding(preview, bundled) : [];
  const loadedByAll = [...previewChunks, ...themeFiles(generated, bundled)];
  return new Map([...bundled.fileOf].map(([id, file]) => [id, [...loadedByAll, file].join(' ')]));
}

/** The ids of the components that are new or have changed. */
export function changedComponents(before: Fingerprints, after: Fingerprints): Set<string> {
  return new Set([...after.keys()].filter((id) => before.get(id) !== after.get(id)));
}
