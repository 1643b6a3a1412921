import type { AddonPanel, Problem, Report, Size } from '../../model/messages.js';
import { keepStateKey, type Params } from '../../model/route.js';
import type { Addon, AddonContext, PanelItem } from '../api/addons/addon.js';
import { addons as builtIn } from '../api/addons/addons.js';
import type { Modes } from '../api/story/context.js';
import { Cleanups } from '../base/cleanups.js';
import { messageOf } from '../base/message-of.js';
import { delay } from '../base/real-time.js';
import { withoutScriptUrl } from '../base/untrusted.js';
import { claimFor, shared } from './traces.js';

interface Applied {
  text: string;
  value: unknown;
  cleanups: Cleanups;
  renderers: (() => unknown)[];
  done: unknown;
  panel?: { items: readonly PanelItem[]; emptyText?: string };
  size?: Size;
}

/** A host that cannot resize the frame, such as a docs page, never answers. */
const resizePatience = 250;
const rightToLeft = /^(ar|ckb|dv|fa|he|ps|sd|ug|ur|yi)\b/;

/** The addons and their values. They outlast a story. */
export class CanvasModes {
  addons: readonly Addon[];
  problems: Problem[] = [];
  values: Record<string, unknown> = {};
  pinned: Modes = {};
  readonly applied = new Map<Addon, Applied>();
  private lastDirection = 'ltr';

  constructor(
    /** The catalog's addons. An adapted story may have others. */
    readonly usual: readonly Addon[] = builtIn.standard(),
    private readonly stage: HTMLElement,
    private readonly report: (report: Report) => void,
  ) {
    this.addons = usual;
  }

  use(addons: readonly Addon[]): void {
    this.addons = addons;
    for (const [addon, { cleanups }] of this.applied) {
      if (addons.includes(addon)) continue;
      this.applied.delete(addon);
      const endClaim = claimFor(shared);
      void cleanups.run().finally(endClaim);
    }
  }

  /** A story's own modes win over the link's. */
  async apply(pinned: Modes, params: Params): Promise<void> {
    const known = new Set([keepStateKey, ...this.addons.map(({ id }) => `mode.${id}`)]);
    const unknown = Object.keys(params).filter((key) => key.startsWith('mode.') && !known.has(key));
    this.problems = unknown.map((key) => ({ key, message: 'This catalog has no such addon.' }));
    this.pinned = pinned;
    this.values = { ...pinned };
    const changed = this.addons.flatMap((addon) => {
      const [text, value] = this.choose(addon, params);
      const last = this.applied.get(addon);
      this.values[addon.id] = last?.text === text ? last.value : value;
      return last?.text === text ? [] : [{ addon, text, value, last }];
    });
    const endClaim = changed.length || this.direction !== this.lastDirection ? claimFor(shared) : undefined;
    if (this.direction !== this.lastDirection) document.dir = this.direction;
    this.lastDirection = this.direction;
    for (const { addon, text, value, last } of changed) {
      const applied: Applied = { text, value, cleanups: new Cleanups(), renderers: [], done: undefined };
      this.applied.set(addon, applied);
      applied.done = this.replace(addon, last, applied);
    }
    await Promise.all([...this.applied.values()].map(({ done }) => done)).finally(endClaim);
    this.reportPanels();
    this.reportSize();
  }

  private async replace(addon: Addon, last: Applied | undefined, next: Applied): Promise<void> {
    await last?.cleanups.run();
    const isOutdated = next.cleanups.signal.aborted;
    if (!isOutdated) await addon.apply?.(next.value, this.contextOf(next));
  }

  private choose({ id, knob }: Addon, params: Params): [string, unknown] {
    const isPinned = id in this.pinned;
    const text = isPinned ? String(this.pinned[id]) : params[`mode.${id}`];
    try {
      if (text !== undefined) return [text, withoutScriptUrl(knob.decode(text))];
    } catch (error) {
      // A scenario would otherwise pass in a mode that it did not ask for.
      if (isPinned)
        throw new Error(`The mode ${id} cannot be "${text}". ${messageOf(error)}`, { cause: error });
      this.problems.push({ key: `mode.${id}`, message: messageOf(error) });
    }
    return [knob.encode(knob.value), knob.value];
  }

  private contextOf(applied: Applied): AddonContext {
    return {
      stage: this.stage,
      onCleanup: (cleanup) => applied.cleanups.add(cleanup),
      onRender: (callback) => void applied.renderers.push(callback),
      showPanel: (items, emptyText) => {
        applied.panel = { items, emptyText };
        this.reportPanels();
      },
      resize: async (size) => {
        applied.size = size;
        this.reportSize();
        if (innerWidth === size.width && innerHeight === (size.height ?? innerHeight)) return;
        const resized = new Promise((done) => addEventListener('resize', done, { once: true }));
        await Promise.race([resized, delay(resizePatience)]);
      },
    };
  }

  /** The direction addon's choice, else what the locale calls for. */
  get direction(): 'ltr' | 'rtl' {
    const { direction, locale } = this.values;
    if (direction === 'ltr' || direction === 'rtl') return direction;
    return rightToLeft.test(String(locale)) ? 'rtl' : 'ltr';
  }

  get size(): Size | undefined {
    return [...this.applied.values()].findLast(({ size }) => size)?.size;
  }

  private reportSize(): void {
    this.report({ type: 'viewport', size: this.size });
  }

  private reportPanels(): void {
    const panels = [...this.applied].flatMap(([{ id, label }, { panel }]): AddonPanel[] => {
      const items = panel?.items.map(({ title, detail, badge, element }) => ({
        title,
        detail,
        badge,
        canPoint: !!element,
      }));
      return items ? [{ id, title: label, emptyText: panel?.emptyText, items }] : [];
    });
    this.report({ type: 'panels', panels });
  }

  async afterRender(): Promise<void> {
    for (const { renderers } of this.applied.values()) for (const callback of renderers) await callback();
  }

  /** The values of the addons that wrap stories. When this changes, the story is built again. */
  get wrapping(): string {
    return JSON.stringify(this.addons.map((addon) => addon.wrap && this.applied.get(addon)?.text));
  }
}
