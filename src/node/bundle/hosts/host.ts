import { basename, dirname, extname, isAbsolute, resolve } from 'node:path';
import type { OutputAsset, OutputChunk, Plugin, RollupLog } from 'rollup';
import { assetsFolder } from '../../../model/registry.js';
import { safeName } from '../assets.js';
import { warningOfLog } from '../host-errors.js';
import type { Job } from '../job.js';
import { externalUrls } from '../runtime-url.js';

export interface HostOutput {
  /** Their names start with the assets folder. */
  output: (OutputChunk | OutputAsset)[];
  /** What plugins have said that they read, where the host tells. */
  watchFiles: string[];
}

/** Runs a list of plugins over the job's input. */
export type Host = (job: Job, plugins: Plugin[]) => Promise<HostOutput>;

/** The options of Rollup's that every host takes. */
export function inputOptions({ input, warnings }: Job): {
  input: string;
  preserveEntrySignatures: 'allow-extension';
  makeAbsoluteExternalsRelative: false;
  onLog(level: string, log: Partial<RollupLog>): void;
} {
  return {
    input,
    preserveEntrySignatures: 'allow-extension',
    makeAbsoluteExternalsRelative: false,
    onLog(level, log) {
      if (level !== 'warn') return;
      const warning = warningOfLog(log);
      if (warning) warnings.push(warning);
    },
  };
}

const maxStemLength = 60;

/** A chunk's name may end in `~` and something that only tells it from others of that name. */
function stemOf(name: string): string {
  return safeName(basename(name).replace(/~\w+$/, '')).slice(0, maxStemLength);
}

/** Newer hosts give `names`, and older ones `name`. */
function assetFileName(asset: { names?: string[]; name?: string }): string {
  const name = asset.name ?? asset.names?.[0] ?? '';
  return `${assetsFolder}/${stemOf(basename(name, extname(name)))}-[hash][extname]`;
}

export function sourcemapOption({ mode }: Job): 'inline' | false {
  return mode === 'dev' ? 'inline' : false;
}

export function outputOptions({ mode, isWorker, project }: Job): Record<string, unknown> {
  const isDev = mode === 'dev';
  const hashed = ({ name }: { name: string }): string => `${assetsFolder}/${stemOf(name)}-[hash].js`;
  return {
    format: 'es',
    dir: project.cacheFolder,
    entryFileNames: isDev && !isWorker ? `${assetsFolder}/registry.js` : hashed,
    chunkFileNames: hashed,
    assetFileNames: assetFileName,
    sanitizeFileName: (name: string) => name.replace(/[^\w./~-]/g, '_'),
    hashCharacters: 'base36',
    paths: externalUrls(isDev ? '/' : '../'),
    sourcemapPathTransform: (source: string, map: string) =>
      isAbsolute(source) ? source : resolve(dirname(map), source),
  };
}
