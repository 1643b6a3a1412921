import { join } from 'node:path';
import { assetsFolder, prebuiltFolder } from '../../../model/registry.js';
import type { Place } from '../../base/diagnostics.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import { relativePath } from '../../base/paths.js';
import type { SiteFiles } from '../../base/site-file.js';
import { Bundler, type Bundle } from '../../bundle/bundle.js';
import { withoutSourceMap } from '../../bundle/minify.js';
import type { Generated } from '../../generate/generated.js';
import { registryCode } from '../../generate/registry-generator.js';
import { canvasDocument } from '../../site/documents.js';
import { copiesOf, siteFiles } from '../../site/site-files.js';
import { Baselines, snapshotFolderOf } from './baselines.js';
import { allJobs, chosenJobs, idOf, type Selection } from './choose-jobs.js';
import type { OnDone } from './job-queue.js';
import { Judge, type JudgeOptions } from './judge.js';
import type { Run, ScenarioResult } from './results.js';
import { listScenarios, runJobs } from './workers.js';

export interface RunOptions extends Selection, JudgeOptions {
  workers: number;
  onResult(result: ScenarioResult, place: Place | undefined, done: number, total: number): void;
}

/** Unminified and with source maps, so that a failure can be traced to its line. */
export function bundleForTests(generated: Generated): Promise<Bundle> {
  return new Bundler(generated.project, 'dev').bundle(
    generated,
    registryCode(generated, generated.components),
  );
}

function testSite(generated: Generated, bundled: Bundle): SiteFiles {
  const page = canvasDocument('local-test-canvas', {
    contents: generated,
    registryUrl: `${assetsFolder}/${bundled.entry}`,
  });
  // Source maps are left out: each scenario would parse them again, and only this process reads them.
  const files = new Map(bundled.files);
  for (const [name, code] of files) {
    if (typeof code === 'string') files.set(name, withoutSourceMap(code));
  }
  return new Map([
    ...siteFiles(generated, { ...bundled, files }),
    ...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`),
    ['test-canvas.html', () => page],
  ]);
}

/** The components whose story files are code, which alone can hold scenarios. */
function idsWithStoryModules({ components }: Generated): string[] {
  return components.filter(({ storyFile }) => storyFile?.format === 'module').map(({ id }) => id);
}

/** Generated stories that are kept only for their links. They are tested only where they have a baseline already. */
function replacedStories({ components }: Generated): Set<string> {
  const hidden = components.flatMap(({ hidden, stories }) =>
    stories.filter((story) => hidden || story.hidden),
  );
  return new Set(hidden.filter(({ adapter }) => !adapter).map(({ id }) => id));
}

export async function runScenarios(generated: Generated, bundled: Bundle, options: RunOptions): Promise<Run> {
  const { project } = generated;
  const { browser, workers, shard } = options;
  const workerOptions = { browser, workers, site: testSite(generated, bundled) };

  const list = await listScenarios(idsWithStoryModules(generated), workerOptions);
  const baselines = new Baselines(join(snapshotFolderOf(project), browser));
  const replaced = replacedStories(generated);
  const jobs = allJobs(generated, list).filter((job) => !replaced.has(job.storyId) || baselines.read(job));
  const chosen = chosenJobs(jobs, options);
  // With flags that choose other elements, the project's own baselines are not stale.
  const stale = options.snapshots && !project.isNarrowed ? baselines.stale(jobs, list.unloaded) : [];

  const judge = new Judge(generated, bundled, baselines, options);
  const results = new Map<string, ScenarioResult>();
  const onDone: OnDone = (finished) => {
    const { result, place } = judge.judge(finished);
    results.set(result.id, result);
    options.onResult(result, place, results.size, chosen.length);
  };
  await runJobs(chosen, onDone, workerOptions);

  return {
    generator: 'tagbook',
    formatVersion: 1,
    shard: shard && `${shard.index}/${shard.count}`,
    results: chosen.flatMap((job) => results.get(idOf(job)) ?? []),
    stale: stale.map((file) => relativePath(project.root, file)),
    images: judge.images,
  };
}
