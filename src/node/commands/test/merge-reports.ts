import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { compareText, isFile, isInside } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import type { Run, RunResults } from './results.js';

function readResults(folder: string): RunResults {
  const file = resolve(folder, 'results.json');
  const remedy = 'Name the folders that `tagbook test --report` wrote.';
  const run = isFile(file) ? (readJson(file, remedy) as RunResults | null) : undefined;
  if (run?.formatVersion === 1 && Array.isArray(run.results)) return run;
  throw new UserError({ code: 'no-report', file, message: 'This is not the report of a test run.', remedy });
}

function readReport(folder: string): Run {
  const run = readResults(folder);
  const images = new Map<string, Buffer>();
  for (const path of run.results.flatMap((result) => Object.values(result.images ?? {}))) {
    const file = join(folder, path);
    if (isInside(folder, file) && isFile(file)) images.set(path, readFileSync(file));
  }
  return { ...run, images };
}

/** A shard that never reported would otherwise look like a pass. */
function assertNoShardIsMissing(runs: Run[]): void {
  const shards = runs.flatMap(({ shard }) => shard ?? []);
  const [first] = shards;
  if (!first) return;
  const count = Number(first.split('/')[1]);
  const expected = Array.from({ length: count }, (_, index) => `${index + 1}/${count}`);
  const missing = expected.filter((shard) => !shards.includes(shard));
  if (!missing.length) return;
  throw new UserError({
    code: 'missing-shard',
    message: `There is no report of shard ${missing.join(', ')}.`,
    remedy: 'Name the report of every shard.',
  });
}

/** Of two results for one scenario and browser, the later is kept. */
export function mergeReports(folders: string[]): Run {
  const runs = folders.map(readReport);
  assertNoShardIsMissing(runs);
  const all = runs.flatMap(({ results }) => results);
  const latest = new Map(all.map((result) => [`${result.id} ${result.browser}`, result]));
  return {
    generator: 'tagbook',
    formatVersion: 1,
    results: [...latest.values()].sort((a, b) => compareText(a.id, b.id)),
    stale: [...new Set(runs.flatMap(({ stale }) => stale))],
    images: new Map(runs.flatMap(({ images }) => [...images])),
  };
}
