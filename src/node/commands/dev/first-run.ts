import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LiveHooks, LiveProject } from '../shared/live-project.js';
import { earlyStoryOf, type EarlyStory } from './early-story.js';
import type { Traffic } from './traffic.js';

/** In milliseconds: how long reading goes on before the server has a turn. */
const turnTime = 10;

class Latch {
  open = (): void => undefined;
  readonly opened = new Promise<void>((resolve) => (this.open = resolve));
}

/** The first reading of a project. The first story that a page asks for meanwhile goes ahead of the rest. */
export class FirstRun {
  hasEnded = false;
  /** The story that has gone ahead, if one has. */
  early: EarlyStory | undefined;
  private readonly end = new Latch();
  private readonly earlyEnd = new Latch();
  private goingAhead: Promise<void> | undefined;
  private firstPage: Promise<void> | undefined;
  private lastTurn = 0;

  constructor(
    private readonly live: LiveProject,
    private readonly traffic: Traffic,
  ) {}

  get ended(): Promise<void> {
    return this.end.opened;
  }

  async run(hooks: LiveHooks): Promise<void> {
    await this.live.start(hooks, () => this.giveWay());
    this.hasEnded = true;
    this.end.open();
  }

  /** Waits for a story to go ahead, and gives nothing once the whole project has been read. */
  async earlyStory(askedFor: string | undefined): Promise<EarlyStory | undefined> {
    if (this.hasEnded) return undefined;
    if (askedFor !== undefined) this.goingAhead ??= this.goAhead(askedFor);
    await Promise.race([this.earlyEnd.opened, this.ended]);
    return this.hasEnded ? undefined : this.early;
  }

  private async goAhead(componentId: string): Promise<void> {
    const early = await earlyStoryOf(this.live.project, componentId);
    if (!early || this.hasEnded) return;
    this.early = early;
    this.earlyEnd.open();
    await this.traffic.untilQuiet();
  }

  /** Reading waits while the first page loads far enough to name its story, and until that story shows. */
  private async giveWay(): Promise<void> {
    if (Date.now() - this.lastTurn < turnTime) return;
    // A new connection is accepted in one turn, and its request is read in the next.
    await nextTurn();
    await nextTurn();
    if (this.traffic.hasBegun) await (this.firstPage ??= this.traffic.untilQuiet());
    await this.goingAhead;
    this.lastTurn = Date.now();
  }
}
