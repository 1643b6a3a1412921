import { diagnosticsOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import type { Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import type { LiveProject } from '../shared/live-project.js';
import { note, warn } from '../shared/report.js';
import { changedComponents, fingerprintsOf, type Fingerprints } from './fingerprints.js';
import { bundleForTests } from './run-scenarios.js';

/** Runs the scenarios, or those of `only` these components, and reports them. */
export type RunTests = (generated: Generated, bundled: Bundle, only?: Set<string>) => Promise<void>;

/** `tagbook test --watch`: runs every scenario, and then those of the components that each save changes. */
export class TestWatcher {
  /** Absent before the first run, and after a config has changed. */
  private lastRun: Fingerprints | undefined;
  private brokenAtFirst = 0;
  private queue = Promise.resolve();

  constructor(
    private readonly live: LiveProject,
    private readonly runTests: RunTests,
  ) {}

  /** Resolves after the first run. */
  async start(): Promise<void> {
    await this.live.start({ onUpdate: (update) => void this.enqueue(update) });
    await this.enqueue({ isReset: false });
  }

  /** One run at a time: a save during a run waits for it to end. */
  private enqueue({ isReset }: { isReset: boolean }): Promise<void> {
    this.queue = this.queue.then(async () => {
      if (isReset) this.lastRun = undefined;
      for (const error of await this.tryRun()) note(formatDiagnostic(error, 'error'));
      note('Watching…');
    });
    return this.queue;
  }

  /** Gives the errors that kept the scenarios from running. */
  private async tryRun(): Promise<Diagnostic[]> {
    const { generated, errors } = this.live;
    if (!generated || errors.length) return errors;
    try {
      await this.runChanged(generated);
      return [];
    } catch (error) {
      return diagnosticsOf(error);
    }
  }

  private async runChanged(generated: Generated): Promise<void> {
    const bundled = await bundleForTests(generated);
    const before = this.lastRun;
    if (!before) this.brokenAtFirst = bundled.broken.size;
    // A save that breaks an element is only reported. The next save is compared with the last one that ran.
    if (bundled.broken.size > this.brokenAtFirst) throw new UserError(...bundled.warnings);
    warn(bundled.warnings);

    this.lastRun = fingerprintsOf(generated, bundled);
    const changed = before && changedComponents(before, this.lastRun);
    if (!changed || changed.size > 0) await this.runTests(generated, bundled, changed);
    this.live.watch(bundled.inputs);
  }
}
