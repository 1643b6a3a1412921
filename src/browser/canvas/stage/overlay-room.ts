// An overlay takes no room in the page and fits itself to the viewport, so the height that it needs cannot be read.
// The frame grows in steps instead, for as long as that helps.
import { realTimeout } from '../../base/real-time.js';
import { findOverlays, type Overlay } from './find-overlays.js';
import type { Stage } from './stage.js';

const margin = 16;
/** A drawer or a backdrop is as tall as any frame, and gets this much. */
const sheetHeight = 360;
const maxHeight = 720;
/** A list may stop growing at a height of its own, so it is given room a little at a time. */
const scrollerStep = 120;
/** Milliseconds for a script to move its overlay after an event. */
const reactionTime = 50;
/** Catches what opens with no event, and what was still fading in. */
const pollInterval = 300;
const triggers = ['resize', 'click', 'keyup', 'pointerover', 'pointerup', 'focusin', 'contextmenu'];

/** What is known while overlays have been given room. */
interface Growth {
  /** The frame's height before. */
  from: number;
  /** How far the story has been moved down, for what opens above it. */
  shift: number;
  openers: Set<Element>;
  /** Each scroller's height, and the frame's, when more room was last asked for. */
  tried: Map<Element, { own: number; frame: number }>;
}

function sticksOut({ top, bottom }: Overlay, height: number): boolean {
  return top < -1 || bottom > height + 1;
}

function fillsFrame({ top, bottom }: Overlay): boolean {
  return Math.abs(top) <= 1 && Math.abs(bottom - innerHeight) <= 1;
}

/** Some scripts cut an overlay off at the viewport's edge as it opens, and never measure again. */
function liftOutdatedLimit({ element, bottom }: Overlay, formerHeight: number): void {
  if (!(element instanceof HTMLElement) || Math.abs(bottom - formerHeight) > 1) return;
  element.style.removeProperty('height');
  element.style.removeProperty('max-height');
}

class OverlayRoom {
  private growth: Growth | undefined;
  /** The height that was last reported. */
  private asked = Infinity;
  private isDue = false;
  private readonly style = Object.assign(document.createElement('style'), { id: 'tagbook-room' });

  constructor(
    private readonly stage: Stage,
    private readonly onChange: () => void,
  ) {
    document.head.append(this.style);
  }

  readonly checkSoon = (): void => {
    if (this.isDue) return;
    this.isDue = true;
    realTimeout(() => {
      this.isDue = false;
      if (document.documentElement.dataset.status === 'loading') return;
      this.check();
      this.report();
    }, reactionTime);
  };

  private check(): void {
    const overlays = findOverlays();
    if (this.growth && !this.isStillNeeded(this.growth, overlays)) return this.set(undefined, 0);
    // The frame has yet to follow the last request, or cannot.
    if (innerHeight < Math.min(this.asked, maxHeight) - 1) return;
    const growth = this.growth ?? { from: innerHeight, shift: 0, openers: new Set(), tried: new Map() };
    const needs = overlays.map((overlay) => this.needOf(overlay, growth));
    const cramped = overlays.filter((_, index) => needs[index]);
    if (!cramped.length) return;
    // More room below often turns a dropdown over. One that stays above needs the story moved down.
    const above = cramped.filter(
      ({ element, top, bottom }) => growth.openers.has(element) && top < -1 && bottom <= innerHeight,
    );
    const shift = Math.max(0, ...above.map(({ top }) => margin - top));
    for (const { element } of cramped) growth.openers.add(element);
    if (shift && growth.from + growth.shift + shift <= innerHeight + 1) {
      growth.shift += shift;
      return this.set(growth, this.stage.room);
    }
    this.set(growth, Math.min(Math.ceil(innerHeight + Math.max(...needs)), maxHeight));
  }

  /** A knob's change replaces an open overlay with another, which keeps the room. */
  private isStillNeeded({ openers, from, shift }: Growth, overlays: Overlay[]): boolean {
    const isReplaced = [...openers].some((element) => !element.isConnected);
    return overlays.some(
      ({ element, top, bottom }) =>
        openers.has(element) || (isReplaced && (top < shift || bottom > from + shift)),
    );
  }

  /** How much taller the frame should be for this overlay. */
  private needOf(overlay: Overlay, { tried }: Growth): number {
    const { top, bottom, scrollers } = overlay;
    const needs = [0];
    if (sticksOut(overlay, innerHeight))
      needs.push(Math.max(0, margin - top) + Math.max(0, bottom + margin - innerHeight));
    if (fillsFrame(overlay)) needs.push(sheetHeight - innerHeight);
    for (const scroller of scrollers) {
      const { clientHeight, scrollHeight } = scroller;
      const last = tried.get(scroller);
      if (last && last.frame < innerHeight && clientHeight <= last.own) {
        liftOutdatedLimit(overlay, last.frame);
        continue;
      }
      tried.set(scroller, { own: clientHeight, frame: innerHeight });
      needs.push(Math.min(scrollHeight - clientHeight + margin, scrollerStep));
    }
    return Math.max(...needs);
  }

  private set(growth: Growth | undefined, room: number): void {
    // The story stays where it was, and so under the pointer, in place of being centred in the taller frame.
    const rules = growth
      ? `html { padding-top: ${growth.shift}px !important } body { min-height: ${growth.from}px !important }`
      : '';
    this.growth = growth;
    this.stage.room = room;
    if (rules === this.style.textContent) return;
    this.style.textContent = rules;
    this.onChange();
  }

  private report(): void {
    const { height } = this.stage;
    if (height !== this.asked) this.onChange();
    this.asked = height;
  }
}

/** Keeps `stage.room` at the height that open overlays need, and calls back when it changes. */
export function giveOverlaysRoom(stage: Stage, onChange: () => void): void {
  const { checkSoon } = new OverlayRoom(stage, onChange);
  for (const type of triggers) addEventListener(type, checkSoon, true);
  new MutationObserver(checkSoon).observe(document.documentElement, { attributeFilter: ['data-status'] });
  setInterval(checkSoon, pollInterval);
  checkSoon();
}
