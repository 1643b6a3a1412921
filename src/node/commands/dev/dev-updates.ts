import type { DevUpdate } from '../../../model/dev-protocol.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import type { LiveHooks, LiveProject, ProjectUpdate } from '../shared/live-project.js';
import type { DevBundles } from './dev-bundles.js';
import type { Traffic } from './traffic.js';

interface UpdateOptions {
  live: LiveProject;
  bundles: DevBundles;
  traffic: Traffic;
  /** Sends a message to every open page. */
  broadcast(message: string): void;
  log(text: string): void;
}

/** Tells the open pages, and the terminal, what each save has changed. */
export class DevUpdates implements LiveHooks {
  private loggedErrors: string[] = [];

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
    this.logNewErrors();
  }

  /** What a page is told when it connects, if anything. */
  greeting(): string | undefined {
    return this.options.live.errors.length ? this.message([], { hasNewData: true }) : undefined;
  }

  /** Each error is logged once. If the output goes to a file in the project, each line sets off another update. */
  logNewErrors(): void {
    const errors = this.errors();
    for (const text of errors) {
      if (!this.loggedErrors.includes(text)) this.options.log(text);
    }
    this.loggedErrors = errors;
  }

  private errors(): string[] {
    const { errors, project } = this.options.live;
    return errors.map((error) => formatDiagnostic(error, 'error', project.root));
  }

  private message(
    components: DevUpdate['components'],
    { hasNewData }: Pick<DevUpdate, 'hasNewData'>,
  ): string {
    const update: DevUpdate = { type: 'tagbook-update', components, errors: this.errors(), hasNewData };
    return JSON.stringify(update);
  }
}
