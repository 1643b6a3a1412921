import { resolve } from 'node:path';
import { assetsFolder, prebuiltFolder } from '../../../model/registry.js';
import type { Outcome, ScenarioJob } from '../../../model/scenarios.js';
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
import { Baselines, snapshotPathOf, type Acceptance, type Verdict } from './baselines.js';
import { allJobs, chosenJobs, idOf, type Selection } from './choose-jobs.js';
import type { Run, ScenarioResult } from './results.js';
import { placeOfStack } from './source-place.js';
import { runWorkers, type BrowserName } from './workers.js';

export interface RunOptions extends Selection, Omit<Acceptance, 'threshold'> {
  browser: BrowserName;
  workers: number;
  snapshots: boolean;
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
  // Each scenario parses the code again, and only this process reads the maps.
  const files = new Map(bundled.files);
  for (const [name, code] of files) if (typeof code === 'string') files.set(name, withoutSourceMap(code));
  return new Map([
    ...siteFiles(generated, { ...bundled, files }),
    ...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`),
    ['test-canvas.html', () => page],
  ]);
}

export async function runScenarios(generated: Generated, bundled: Bundle, options: RunOptions): Promise<Run> {
  const { project, components } = generated;
  const { browser, shard } = options;
  const { snapshots = 'snapshots', threshold = 0, accessibility } = project.config.test ?? {};
  const baselines = new Baselines(resolve(project.base, snapshots, browser));
  const acceptance = { ...options, threshold };
  const storyPlaces = new Map(
    components.flatMap(({ stories }) => stories.map(({ id, place }) => [id, place])),
  );
  const run: Run = {
    generator: 'tagbook',
    formatVersion: 1,
    shard: shard && `${shard.index}/${shard.count}`,
    results: [],
    stale: [],
    images: new Map(),
  };
  let order = new Map<string, number>();

  const keepImages = (job: ScenarioJob, after: Buffer, verdict: Verdict): ScenarioResult['images'] => {
    const keep = (name: string, image: Buffer): string => {
      const path = `images/${browser}/${snapshotPathOf(job)}.${name}.png`;
      run.images.set(path, image);
      return path;
    };
    return {
      before: verdict.before && keep('before', verdict.before),
      after: keep('after', after),
      difference: verdict.difference && keep('difference', verdict.difference),
    };
  };

  const onDone = (job: ScenarioJob, outcome: Outcome, image: Buffer | undefined, time: number): void => {
    const { failure, steps, violations } = outcome;
    const isCompared = image && !failure && options.snapshots;
    const verdict: Verdict = isCompared
      ? baselines.check(job, outcome, image, acceptance)
      : { snapshot: 'skipped' };
    const errors = [verdict.error, failure?.message].filter((error) => error !== undefined);
    if (accessibility === 'fail')
      errors.push(...violations.map(({ rule, help, html }) => `${help} (${rule}): ${html}`));
    const passed = !errors.length;
    const place = passed
      ? undefined
      : (placeOfStack(failure?.stack, bundled) ?? storyPlaces.get(job.storyId));
    const result: ScenarioResult = {
      id: idOf(job),
      story: job.storyId,
      scenario: job.scenario.name,
      browser,
      passed,
      errors,
      place: place?.file && `${relativePath(project.root, place.file)}:${place.line ?? 1}`,
      steps,
      violations,
      snapshot: verdict.snapshot,
      focus: verdict.focus,
      milliseconds: Math.round(time),
      images: image && !passed ? keepImages(job, image, verdict) : undefined,
    };
    run.results.push(result);
    options.onResult(result, place, run.results.length, order.size);
  };

  await runWorkers({
    ...options,
    site: testSite(generated, bundled),
    componentIds: components.filter(({ storyFile }) => storyFile?.format === 'module').map(({ id }) => id),
    onDone,
    plan(list) {
      const jobs = allJobs(generated, list);
      const chosen = chosenJobs(jobs, options);
      // With flags that choose other elements, the project's own baselines are not stale.
      if (options.snapshots && !project.isNarrowed)
        run.stale = baselines.stale(jobs, list.unloaded).map((file) => relativePath(project.root, file));
      order = new Map(chosen.map((job, index) => [idOf(job), index]));
      return chosen;
    },
  });
  run.results.sort((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0));
  return run;
}
