import type { DevUpdate } from '../../../model/dev-protocol.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import type { LiveHooks, LiveProject, ProjectUpdate } from '../shared/live-project.js';
import type { DevBundles } from './dev-bundles.js';
import type { DevLog } from './dev-log.js';
import type { Traffic } from './traffic.js';

interface UpdateOptions {
  live: LiveProject;
  bundles: DevBundles;
  traffic: Traffic;
  /** Sends a message to every open page. */
  broadcast(message: string): void;
  log: DevLog;
}

/** Tells the open pages, and the terminal, what each save has changed. */
export class DevUpdates implements LiveHooks {
  constructor(private readonly options: UpdateOptions) {}

  beforeWatching(): Promise<void> {
    return this.options.traffic.untilQuiet();
  }

  /**
   * Gives the canvas its new code before the project is read again. Reading a large project blocks the server for a
   * second, and most saves change nothing that it finds.
   */
  async onSave(saved: Set<string>): Promise<string[]> {
    const { bundles, traffic, broadcast } = this.options;
    const files = [...saved];
    // A story file must wait for its generated module, which has to agree with it.
    if (files.some((file) => file.includes('.stories.'))) return [];
    const outdated = bundles.invalidate({ changed: saved, isReset: false });
    const latest = outdated.at(-1);
    if (latest === undefined) return [];
    broadcast(this.message(outdated, { hasNewData: false }));
    await bundles.get(latest);
    await traffic.untilQuiet();
    return files;
  }

  onUpdate(update: ProjectUpdate): void {
    const outdated = this.options.bundles.invalidate(update);
    this.options.broadcast(this.message(update.isReset ? 'all' : outdated, { hasNewData: true }));
    this.logFaults();
  }

  /** Pages that have connected while the project was being read have yet to hear of its errors. */
  onFirstRun(): void {
    const greeting = this.greeting();
    if (greeting) this.options.broadcast(greeting);
    this.logFaults();
  }

  /** What a page is told when it connects, if anything. */
  greeting(): string | undefined {
    return this.options.live.errors.length ? this.message([], { hasNewData: true }) : undefined;
  }

  private logFaults(): void {
    const { live, log } = this.options;
    log.report('project', live.errors, live.generated?.warnings);
  }

  /** For the banner that every page shows. A page's own errors are on that page alone. */
  private errors(): string[] {
    const { errors, project, generated } = this.options.live;
    const ofPages = new Set(generated?.pages.flatMap((page) => page.errors ?? []));
    return errors
      .filter((error) => error.code !== 'broken-docs' && !ofPages.has(error))
      .map((error) => formatDiagnostic(error, 'error', project.root));
  }

  private message(
    components: DevUpdate['components'],
    { hasNewData }: Pick<DevUpdate, 'hasNewData'>,
  ): string {
    const update: DevUpdate = { type: 'tagbook-update', components, errors: this.errors(), hasNewData };
    return JSON.stringify(update);
  }
}
