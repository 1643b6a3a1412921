import type { ScenarioJob } from '../../../model/scenarios.js';
import type { Place } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { pictureHash, type Accepted } from './accept.js';
import { snapshotPathOf, type Acceptance, type Baselines, type Verdict } from './baselines.js';
import { idOf } from './choose-jobs.js';
import type { FinishedJob } from './job-queue.js';
import type { BrowserName } from './launcher.js';
import type { ScenarioResult } from './results.js';
import { placeOfStack } from './source-place.js';

export interface JudgeOptions extends Omit<Acceptance, 'threshold'> {
  browser: BrowserName;
  snapshots: boolean;
  accepted?: Accepted;
}

const notAsReviewed =
  'The picture is not the one that was accepted: the code has changed since, or this machine draws it differently. Review it again, or run the command where the report was made.';

/** Decides whether each finished scenario has passed, and keeps the pictures of those that have not. */
export class Judge {
  /** By their paths in the report's folder. */
  readonly images = new Map<string, Buffer>();

  constructor(
    private readonly generated: Generated,
    private readonly bundled: Bundle,
    private readonly baselines: Baselines,
    private readonly options: JudgeOptions,
  ) {}

  /** `place` is where a scenario has failed. */
  judge(finished: FinishedJob): { result: ScenarioResult; place: Place | undefined } {
    const { job, outcome, image, milliseconds } = finished;
    const verdict = this.compare(finished);
    const errors = this.errorsOf(finished, verdict);
    const passed = errors.length === 0;
    const place = passed ? undefined : this.placeOf(finished);
    const result: ScenarioResult = {
      id: idOf(job),
      story: job.storyId,
      scenario: job.scenario.name,
      browser: this.options.browser,
      passed,
      errors,
      warnings: outcome.warnings.length ? outcome.warnings : undefined,
      place: place?.file && `${relativePath(this.generated.project.root, place.file)}:${place.line ?? 1}`,
      steps: outcome.steps,
      violations: outcome.violations,
      snapshot: verdict.snapshot,
      focus: verdict.focus,
      milliseconds: Math.round(milliseconds),
      images: image && !passed ? this.keepImages(job, image, verdict) : undefined,
    };
    return { result, place };
  }

  private compare({ job, outcome, image }: FinishedJob): Verdict {
    const { snapshots, update, isCi, accepted } = this.options;
    if (!snapshots || !image || outcome.failure) return { snapshot: 'skipped' };
    const threshold = this.generated.project.config.test?.threshold ?? 0;
    const reviewed = accepted?.get(idOf(job));
    if (!reviewed || reviewed === pictureHash(image))
      return this.baselines.check(job, outcome, image, { update, isCi, threshold });
    const verdict = this.baselines.check(job, outcome, image, { update: false, isCi: true, threshold });
    return { ...verdict, error: notAsReviewed };
  }

  private errorsOf({ outcome }: FinishedJob, verdict: Verdict): string[] {
    const errors = [verdict.error, outcome.failure?.message].filter((error) => error !== undefined);
    const asked = outcome.accessibilityVerdict ?? this.generated.project.config.test?.accessibility;
    if (asked === 'fail')
      errors.push(...outcome.violations.map(({ rule, help, html }) => `${help} (${rule}): ${html}`));
    return errors;
  }

  /** The line that threw, else the story's own. */
  private placeOf({ job, outcome }: FinishedJob): Place | undefined {
    const thrownAt = placeOfStack(outcome.failure?.stack, this.bundled);
    if (thrownAt) return thrownAt;
    const stories = this.generated.components.flatMap((component) => component.stories);
    return stories.find(({ id }) => id === job.storyId)?.place;
  }

  private keepImages(job: ScenarioJob, after: Buffer, verdict: Verdict): ScenarioResult['images'] {
    const keep = (name: string, image: Buffer): string => {
      const path = `images/${this.options.browser}/${snapshotPathOf(job)}.${name}.png`;
      this.images.set(path, image);
      return path;
    };
    return {
      before: verdict.before && keep('before', verdict.before),
      after: keep('after', after),
      difference: verdict.difference && keep('difference', verdict.difference),
    };
  }
}
