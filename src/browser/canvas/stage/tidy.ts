// When the document is tidied: a story looks the same whatever was shown before it.
import { goHome, reload } from '../../base/address.js';
import type { Sweeper } from './sweeper.js';
import { claimFor, imported, leftovers, type Trace } from '../traces.js';

class Tidying {
  /** A person has asked for the coming build. Only then may the canvas reload, which would lose a story's own state. */
  isAskedFor = false;
  private componentId: string | undefined;
  private loads = 0;
  private builds = 0;
  private sweeper: Sweeper | undefined;

  /**
   * Runs `load`, which imports a story. Modules run once and may hold on to what they have added, so where the last
   * story has left nodes or stylesheets, or is still loading, the next one gets a new document.
   */
  async forNextStory<T>(componentId: string, load: () => Promise<T>): Promise<T> {
    const isOther = componentId !== this.componentId;
    goHome();
    if (isOther) imported.clear();
    const hasLeftNodes = this.componentId && leftovers().some((trace) => typeof trace !== 'string');
    if (hasLeftNodes || (isOther && this.loads) || !document.getElementById('tagbook-stage')) await reload();
    scrollTo(0, 0);
    this.componentId = componentId;
    this.sweeper?.spareNothing();
    this.loads++;
    const endClaim = claimFor(imported);
    return load().finally(() => {
      this.loads--;
      endClaim();
    });
  }

  /** Takes away what the last build has left, but for `kept`. `container` holds that build. */
  async beforeBuild(container: Element, signal: AbortSignal, kept?: Set<Trace>): Promise<void> {
    const { isAskedFor } = this;
    this.isAskedFor = false;
    goHome();
    if (!this.builds++ || !leftovers().length) return;
    const sweeper = this.sweeper ?? new (await import('./sweeper.js')).Sweeper();
    // Imports of one file resolve in any order, so a later build may be on the stage by now.
    signal.throwIfAborted();
    this.sweeper ??= sweeper;
    await this.sweeper.sweep({
      container,
      kept,
      mayReload: isAskedFor,
      followsFirstBuild: this.builds === 2,
    });
  }

  afterRender(): Promise<void> | undefined {
    return this.sweeper?.finish();
  }
}

export const tidy = new Tidying();
