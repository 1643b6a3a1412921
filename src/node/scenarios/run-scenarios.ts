import { resolve } from 'node:path';
import picomatch from 'picomatch';
import { componentIdOf } from '../../model/ids.js';
import { assetsFolder, prebuiltFolder } from '../../model/registry.js';
import type { Outcome, ScenarioJob, ScenarioList } from '../../model/scenarios.js';
import { bundle, type Bundle } from '../bundle/bundle.js';
import { Compiler } from '../bundle/compile.js';
import { UserError, type Place } from '../diagnostics.js';
import { prebuiltSiteFolder } from '../files/own-package.js';
import { relativePath } from '../files/paths.js';
import { registryCode } from '../generate/registry-generator.js';
import type { Generated } from '../pipeline.js';
import { canvasDocument } from '../site/documents.js';
import { copiesOf, siteFiles } from '../site/site-files.js';
import { Baselines, compareImages, snapshotPathOf } from './baselines.js';
import type { RunResults, ScenarioResult } from './results.js';
import { placeOfStack } from './source-place.js';
import { runWorkers, type BrowserName } from './workers.js';

export interface RunOptions {
  browser: BrowserName;
  workers: number;
  /** Parts of ids, or globs. A scenario runs when any matches. */
  filters: string[];
  /** For `--watch`: only these components. */
  only?: Set<string>;
  shard?: { index: number; count: number };
  update: boolean;
  snapshots: boolean;
  /** A missing baseline fails, in place of being written. */
  isCi: boolean;
  onResult(result: ScenarioResult, place: Place | undefined, done: number, total: number): void;
}

export interface Run extends RunResults {
  /** The report's pictures, by path. */
  images: Map<string, Buffer>;
}

/** Unminified and with source maps, so that a failure can be traced to its line. */
export function bundleForTests(generated: Generated): Promise<Bundle> {
  return bundle({
    generated,
    compiler: new Compiler(true),
    devRegistry: registryCode(generated, generated.components),
  });
}

function idOf({ storyId, scenario }: ScenarioJob): string {
  return `${storyId}/${scenario.id}`;
}

function allJobs({ project, components }: Generated, list: ScenarioList): ScenarioJob[] {
  const { timeout = 15_000, masks = [], accessibility } = project.config.test ?? {};
  return components
    .flatMap(({ stories }) => stories)
    .flatMap(({ id: storyId, place }) => {
      const scenarios = list.byStory[storyId] ?? list.others;
      const twin = scenarios.find(
        ({ id }, index) => !id || scenarios.findIndex((other) => other.id === id) < index,
      );
      if (twin) {
        const message = `The scenario "${twin.name}" of ${storyId} has no name of its own.`;
        throw new UserError({
          code: 'duplicate-id',
          ...place,
          message,
          remedy: 'Rename it. The scenarios in preview.ts count too.',
        });
      }
      return scenarios.map((scenario) => ({
        storyId,
        scenario,
        timeout,
        masks,
        checksAccessibility: accessibility !== 'off',
      }));
    });
}

function chosenJobs(jobs: ScenarioJob[], { filters, only, shard }: RunOptions): ScenarioJob[] {
  const isMatch = (id: string): boolean =>
    !filters.length ||
    filters.some((filter) => id.includes(filter) || picomatch.isMatch(id, filter, { bash: true }));
  const matching = jobs.filter((job) => isMatch(idOf(job)));
  if (!matching.length) {
    throw new UserError({
      code: 'no-scenarios',
      message: `No scenario matches ${filters.join(' or ')}.`,
      remedy: `Give a part of an id such as ${jobs[0] ? idOf(jobs[0]) : 'STORY/SCENARIO'}.`,
    });
  }
  return matching.filter(
    (job, at) =>
      (!shard || at % shard.count === shard.index - 1) && (!only || only.has(componentIdOf(job.storyId))),
  );
}

export async function runScenarios(generated: Generated, bundled: Bundle, options: RunOptions): Promise<Run> {
  const { project, components } = generated;
  const { browser, shard } = options;
  const settings = project.config.test ?? {};
  const baselines = new Baselines(resolve(project.base, settings.snapshots ?? 'snapshots', browser));
  const stories = new Map(
    components.flatMap((component) => component.stories.map((story) => [story.id, story])),
  );
  const run: Run = {
    generator: 'tagbook',
    formatVersion: 1,
    shard: shard && `${shard.index}/${shard.count}`,
    results: [],
    stale: [],
    images: new Map(),
  };
  let order: string[] = [];

  const checkSnapshot = (
    job: ScenarioJob,
    outcome: Outcome,
    after: Buffer | undefined,
  ): Pick<ScenarioResult, 'snapshot' | 'errors'> & { pictures?: object } => {
    if (!after || outcome.failure || !options.snapshots) return { snapshot: 'skipped', errors: [] };
    const before = baselines.read(job);
    const { reason, difference } = before
      ? compareImages(before, after, outcome.threshold ?? settings.threshold ?? 0)
      : {};
    if (before && !reason) return { snapshot: 'same', errors: [] };
    if (options.update || (!before && !options.isCi)) {
      baselines.write(job, outcome, after);
      return { snapshot: 'written', errors: [] };
    }
    const error = reason
      ? `${reason} Accept the change with --update.`
      : 'It has no baseline. Make one with --update, and commit it.';
    return {
      snapshot: before ? 'changed' : 'missing',
      errors: [error],
      pictures: difference && { before, difference },
    };
  };

  const onDone = (
    job: ScenarioJob,
    outcome: Outcome,
    after: Buffer | undefined,
    milliseconds: number,
  ): void => {
    const { failure, steps, violations } = outcome;
    const { snapshot, errors, pictures } = checkSnapshot(job, outcome, after);
    if (failure) errors.push(failure.message);
    if (settings.accessibility === 'fail')
      errors.push(...violations.map(({ rule, help, html }) => `${help} (${rule}): ${html}`));
    const paths = Object.entries(errors.length && after ? { after, ...pictures } : {}).map(
      ([name, image]) => {
        const path = `images/${browser}/${snapshotPathOf(job)}.${name}.png`;
        run.images.set(path, image as Buffer);
        return [name, path];
      },
    );
    const place = errors.length
      ? (placeOfStack(failure?.stack, bundled) ?? stories.get(job.storyId)?.place)
      : undefined;
    const result: ScenarioResult = {
      ...{
        id: idOf(job),
        story: job.storyId,
        scenario: job.scenario.name,
        browser,
        passed: !errors.length,
        errors,
      },
      place: place?.file && `${relativePath(project.root, place.file)}:${place.line}`,
      ...{ steps, violations, snapshot, milliseconds: Math.round(milliseconds) },
      images: paths.length ? Object.fromEntries(paths) : undefined,
    };
    options.onResult(result, place, run.results.push(result), order.length);
  };

  const page = canvasDocument('local-test-canvas', {
    contents: generated,
    registryUrl: `${assetsFolder}/${bundled.entry}`,
  });
  await runWorkers({
    ...options,
    site: new Map([
      ...siteFiles(generated, bundled),
      ...copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`),
      ['test-canvas.html', () => page],
    ]),
    componentIds: components.filter(({ storyFile }) => storyFile?.format === 'module').map(({ id }) => id),
    onDone,
    plan(list) {
      const jobs = allJobs(generated, list);
      const chosen = chosenJobs(jobs, options);
      // With flags that choose other elements, the project's own baselines are not stale.
      if (options.snapshots && !project.isNarrowed)
        run.stale = baselines.stale(jobs).map((file) => relativePath(project.root, file));
      order = chosen.map(idOf);
      return chosen;
    },
  });
  const places = new Map(order.map((id, index) => [id, index]));
  run.results.sort((a, b) => (places.get(a.id) ?? 0) - (places.get(b.id) ?? 0));
  return run;
}
