import { posix } from 'node:path';
import type { Metafile } from 'esbuild';

/** For each file of the bundle's folder, those there that it imports as it loads. */
export type OutputImports = Map<string, string[]>;

export function importsOfOutputs(metafile: Metafile | undefined): OutputImports {
  return new Map(
    Object.entries(metafile?.outputs ?? {}).map(([path, { imports }]) => [
      posix.basename(path),
      imports
        .filter((each) => each.kind === 'import-statement' && (!each.external || each.path.startsWith('./')))
        .map((each) => posix.basename(each.path)),
    ]),
  );
}
