import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { fileNameOf } from '../../../model/file-names.js';
import { componentIdOf } from '../../../model/ids.js';
import type { Focus, Outcome, ScenarioJob } from '../../../model/scenarios.js';
import { isFile } from '../../base/paths.js';
import { writeAtomically } from '../../base/write-file.js';
import type { Project } from '../../project/project.js';
import { compareImages } from '../shared/compare-images.js';
import type { SnapshotState } from './results.js';

/** It has a folder for each browser. */
export function snapshotFolderOf({ base, config }: Project): string {
  return resolve(base, config.test?.snapshots ?? 'snapshots');
}

/** Three folders deep, so that no two scenarios share a name whatever their ids hold. */
export function snapshotPathOf({ storyId, scenario }: Pick<ScenarioJob, 'storyId' | 'scenario'>): string {
  const componentId = componentIdOf(storyId);
  const storyName = storyId.slice(`${componentId}--`.length);
  return [componentId, storyName, scenario.id].map(fileNameOf).join('/');
}

export interface Acceptance {
  update: boolean;
  /** A missing baseline fails, in place of being written. */
  isCi: boolean;
  threshold: number;
}

export interface Verdict {
  snapshot: SnapshotState;
  error?: string;
  before?: Buffer;
  difference?: Buffer;
  focus?: Focus;
}

/** Where a PNG file's header holds its size. */
const pngWidthOffset = 16;
const pngHeightOffset = 20;

/** The accepted picture and record of each scenario, for one browser. */
export class Baselines {
  constructor(private readonly folder: string) {}

  read(job: ScenarioJob): Buffer | undefined {
    const file = join(this.folder, `${snapshotPathOf(job)}.png`);
    return isFile(file) ? readFileSync(file) : undefined;
  }

  /** Compares a picture with its baseline, or makes it the baseline. */
  check(job: ScenarioJob, outcome: Outcome, image: Buffer, { update, isCi, threshold }: Acceptance): Verdict {
    const before = this.read(job);
    if (!before) {
      if (isCi && !update)
        return { snapshot: 'missing', error: 'It has no baseline. Make one with --update, and commit it.' };
      this.write(job, outcome, image);
      return { snapshot: 'written' };
    }
    const { reason, difference, focus } = compareImages(before, image, outcome.threshold ?? threshold);
    if (!reason) {
      // The args or the accessibility tree may have changed under the same picture.
      if (update) this.write(job, outcome, before);
      return { snapshot: 'same' };
    }
    if (update) {
      this.write(job, outcome, image);
      return { snapshot: 'written' };
    }
    const error = `${reason} Accept the change with --update.`;
    // With no picture of the difference, the baseline could not be read and cannot be shown either.
    if (!difference) return { snapshot: 'changed', error };
    return { snapshot: 'changed', error, before, difference, focus };
  }

  /** Each file is renamed into place, and the picture, which is what gets compared, goes last. */
  write(job: ScenarioJob, { args, modes, accessibilityTree }: Outcome, image: Buffer): void {
    const record = {
      formatVersion: 1,
      component: componentIdOf(job.storyId),
      story: job.storyId,
      scenario: job.scenario.name,
      args,
      modes,
      size: { width: image.readUInt32BE(pngWidthOffset), height: image.readUInt32BE(pngHeightOffset) },
      hash: `sha256-${createHash('sha256').update(image).digest('hex')}`,
      accessibilityTree,
    };
    const stem = join(this.folder, snapshotPathOf(job));
    writeAtomically(`${stem}.json`, `${JSON.stringify(record, null, 2)}\n`);
    writeAtomically(`${stem}.png`, image);
  }

  /** The pictures that belong to none of these scenarios. Components that did not load are left out: theirs are unknown. */
  stale(jobs: readonly ScenarioJob[], unloaded: readonly string[]): string[] {
    const wanted = new Set(jobs.map((job) => `${snapshotPathOf(job)}.png`));
    const ignore = unloaded.map((id) => `${fileNameOf(id)}/**`);
    const found = globSync('*/*/*.png', { cwd: this.folder, ignore }).sort();
    return found.filter((path) => !wanted.has(path)).map((path) => join(this.folder, path));
  }
}
