import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { globSync } from 'tinyglobby';
import { componentIdOf, fileNameOf } from '../../model/ids.js';
import type { Outcome, ScenarioJob } from '../../model/scenarios.js';
import { isFile } from '../files/paths.js';
import { writeAtomically } from '../files/write-file.js';
import type { Focus, SnapshotState } from './results.js';

/** Three folders deep, so that no two scenarios share a name whatever their ids hold. */
export function snapshotPathOf({ storyId, scenario }: Pick<ScenarioJob, 'storyId' | 'scenario'>): string {
  const componentId = componentIdOf(storyId);
  return [componentId, storyId.slice(componentId.length + 2), scenario.id].map(fileNameOf).join('/');
}

export interface Comparison {
  /** Why the pictures count as different. Absent when they do not. */
  reason?: string;
  difference?: Buffer;
  focus?: Focus;
}

/** How far apart two colours may be, from 0 to 1, and still be the same pixel. */
const colorTolerance = 0.02;

/** The middle one of the pixels that pixelmatch has painted red. */
function focusOf({ data, width, height }: PNG): Focus {
  const changed: number[] = [];
  for (let at = 0; at < width * height; at++) if (data.readUInt32BE(at * 4) === 0xff0000ff) changed.push(at);
  const middle = changed[changed.length >> 1] ?? 0;
  const percent = (share: number): number => Math.round(share * 100);
  return { x: percent((middle % width) / width), y: percent(middle / width / height) };
}

export function compareImages(before: Buffer, after: Buffer, threshold: number): Comparison {
  if (before.equals(after)) return {};
  let images: [PNG, PNG];
  try {
    images = [PNG.sync.read(before), PNG.sync.read(after)];
  } catch {
    return { reason: 'The baseline is not a PNG file. If it is kept in Git LFS, fetch it.' };
  }
  const [width, height] = [
    Math.max(...images.map((each) => each.width)),
    Math.max(...images.map((each) => each.height)),
  ];
  const [a, b] = images.map((image) => {
    const padded = new PNG({ width, height });
    PNG.bitblt(image, padded, 0, 0, image.width, image.height);
    return padded.data;
  }) as [Buffer, Buffer];
  const picture = new PNG({ width, height });
  // Edges count too: a border that has moved by a pixel looks like anti-aliasing.
  const count = pixelmatch(a, b, picture.data, width, height, { threshold: colorTolerance, includeAA: true });
  const [oldSize, newSize] = images.map((image) => `${image.width}×${image.height}`);
  if (oldSize === newSize && count <= threshold * width * height) return {};
  const reason =
    oldSize === newSize
      ? `${count} pixels differ from the baseline.`
      : `The size is ${newSize}, and the baseline's is ${oldSize}.`;
  return { reason, difference: PNG.sync.write(picture), focus: focusOf(picture) };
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
    const { reason, difference, focus } = before
      ? compareImages(before, image, outcome.threshold ?? threshold)
      : {};
    if (before && !reason) {
      // The args or the accessibility tree may have changed under the same picture.
      if (update) this.write(job, outcome, before);
      return { snapshot: 'same' };
    }
    if (update || (!before && !isCi)) {
      this.write(job, outcome, image);
      return { snapshot: 'written' };
    }
    if (!before)
      return { snapshot: 'missing', error: 'It has no baseline. Make one with --update, and commit it.' };
    const error = `${reason} Accept the change with --update.`;
    return { snapshot: 'changed', error, before: difference && before, difference, focus };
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
      size: { width: image.readUInt32BE(16), height: image.readUInt32BE(20) },
      hash: `sha256-${createHash('sha256').update(image).digest('hex')}`,
      accessibilityTree,
    };
    const stem = join(this.folder, snapshotPathOf(job));
    writeAtomically(`${stem}.json`, `${JSON.stringify(record, null, 2)}\n`);
    writeAtomically(`${stem}.png`, image);
  }

  /** The files of pictures that none of these scenarios has. A component that did not load may have more. */
  stale(jobs: readonly ScenarioJob[], unloaded: readonly string[]): string[] {
    const wanted = new Set(jobs.map((job) => `${snapshotPathOf(job)}.png`));
    const ignore = unloaded.map((id) => `${fileNameOf(id)}/**`);
    const found = globSync('*/*/*.png', { cwd: this.folder, ignore }).sort();
    return found.filter((path) => !wanted.has(path)).map((path) => join(this.folder, path));
  }
}
