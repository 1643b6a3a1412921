// Clears what one build of a story has left in the document before the next is made. Loaded when there is any.
//
// Some code adds a stylesheet or a container once, and then trusts it to be there. So where the next build does not
// make a thing again, the canvas reloads. If the thing is then back, it is of that kind, and is spared from then on.
import { noteFromLastDocument, reload } from '../../base/address.js';
import { deepElements } from '../../base/deep-elements.js';
import { drawsItself } from './draws-something.js';
import { addAttribute, isLock, removeAttribute, settingOf } from './page-attributes.js';
import { leftovers, shared, traces, type Trace } from '../traces.js';

interface SweepOptions {
  /** It holds the last build. */
  container: Element;
  kept?: Set<Trace>;
  mayReload: boolean;
  followsFirstBuild: boolean;
}

const madeOnceKey = 'tagbook:made-once';
const kindLength = 200;

/** The kinds of trace that have been found to be made once. Nothing, where there is no storage. */
function recall(): string[] | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(madeOnceKey) ?? '[]') as string[];
  } catch {
    return undefined;
  }
}

function remember(kinds: string[]): void {
  try {
    sessionStorage.setItem(madeOnceKey, JSON.stringify(kinds));
  } catch {
    // The canvas will only reload more often.
  }
}

function isSheet(trace: Trace): boolean {
  return (
    trace instanceof CSSStyleSheet || trace instanceof HTMLStyleElement || trace instanceof HTMLLinkElement
  );
}

/** The same for what two builds make alike, whatever their args and serial numbers. */
function kindOf(trace: Trace): string {
  if (typeof trace === 'string') return settingOf(trace);
  if (trace instanceof HTMLLinkElement) return trace.href.slice(-kindLength);
  const sheet = trace instanceof HTMLStyleElement ? trace.sheet : trace;
  let kind = 'text';
  if (sheet instanceof CSSStyleSheet)
    kind = [...sheet.cssRules].map(({ cssText }) => cssText.split('{')[0]).join();
  else if (trace instanceof Element) kind = `${trace.localName}.${trace.classList[0]}`;
  return kind.replace(/\d+/g, '').slice(0, kindLength);
}

/** Whether a person would notice it: a node that draws something, or a lock on the page. */
function isInTheWay(trace: Trace): boolean {
  if (typeof trace === 'string') return isLock(trace);
  if (!(trace instanceof Element)) return trace instanceof Text && !!trace.data.trim();
  const all = [trace, ...deepElements(trace), ...(trace.shadowRoot ? deepElements(trace.shadowRoot) : [])];
  const hasText = (element: Element): boolean => !!(element.shadowRoot ?? element).textContent?.trim();
  return all.some((element) => {
    const { width, height } = element.getBoundingClientRect();
    return width > 1 && height > 1 && (drawsItself(element) || hasText(element));
  });
}

function remove(trace: Trace): void {
  if (typeof trace === 'string') removeAttribute(trace);
  else if (trace instanceof Node) trace.parentNode?.removeChild(trace);
  else document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== trace);
}

/** The leftovers that are not inside another. */
function outermost(): Trace[] {
  const all = new Set(leftovers());
  return [...all].filter(
    (trace) => !(trace instanceof Node && trace.parentNode && all.has(trace.parentNode)),
  );
}

/** Puts back the page's own attributes that a story has changed. */
function restorePage(): void {
  const present = new Set(traces());
  for (const trace of shared) if (typeof trace === 'string' && !present.has(trace)) addAttribute(trace);
}

/** `fresh` is what the document's first build made. Returns the test for what is made once. */
function learn(fresh: Trace[]): (trace: Trace) => boolean {
  const known = recall();
  // With no storage nothing can be learnt, and a reload for every change would be worse than a stylesheet that stays.
  if (!known) return () => true;
  const doubted: unknown[] = Array.isArray(noteFromLastDocument) ? noteFromLastDocument : [];
  const confirmed = fresh.map(kindOf).filter((kind) => doubted.includes(kind));
  const madeOnce = new Set([...known, ...confirmed]);
  if (confirmed.length) remember([...madeOnce]);
  return (trace) => madeOnce.has(kindOf(trace));
}

interface Debt {
  kind: string;
  wasInTheWay: boolean;
  /** The canvas reloads unless the next build makes another. */
  isDue: boolean;
}

export class Sweeper {
  /** The last build's traces, which the next is expected to make again. */
  private readonly debts = new Map<Trace, Debt>();
  private isNewStory = false;

  /** What one story makes once, the next may not make at all. */
  spareNothing(): void {
    this.isNewStory = true;
  }

  async sweep({ container, kept, mayReload, followsFirstBuild }: SweepOptions): Promise<void> {
    // A build that was cut short may have made some things again.
    this.clearDebts();
    const list = (): Trace[] => outermost().filter((trace) => !kept?.has(trace));
    const isMadeOnce = learn(followsFirstBuild ? list() : []);
    const isSpared = (trace: Trace): boolean => !this.isNewStory && isMadeOnce(trace) && !isInTheWay(trace);
    if (list().every(isSpared)) return;
    // Most elements clean up after themselves when they are disconnected.
    container.replaceChildren();
    await Promise.resolve();
    const old = list().filter((trace) => !isSpared(trace));
    for (const trace of old)
      this.debts.set(trace, { kind: kindOf(trace), wasInTheWay: isInTheWay(trace), isDue: mayReload });
    // Stylesheets stay until the next build is drawn, so that nothing flashes.
    const goesNow = (trace: Trace): boolean =>
      !isSheet(trace) && (mayReload || !!this.debts.get(trace)?.wasInTheWay);
    for (const trace of old.filter(goesNow)) remove(trace);
    restorePage();
  }

  /** Removes each trace of the last build that the new one has made again. */
  private clearDebts(): void {
    const { debts } = this;
    if (!debts.size) return;
    const present = outermost();
    const made = present.filter((trace) => typeof trace === 'string' || !debts.has(trace)).map(kindOf);
    for (const [trace, { kind, wasInTheWay }] of debts) {
      const index = made.indexOf(kind);
      // A container that has been put back is right only if it held nothing of the last build.
      const isBack = trace instanceof Node && !isSheet(trace) && present.includes(trace) && !wasInTheWay;
      if (index >= 0 || isBack) debts.delete(trace);
      if (index < 0 || typeof trace === 'string') continue;
      made.splice(index, 1);
      remove(trace);
    }
  }

  /** Compares the new build with the last. It never resolves if the canvas has to reload. */
  async finish(): Promise<void> {
    this.isNewStory = false;
    this.clearDebts();
    const doubted = [...this.debts.values()].filter(({ isDue }) => isDue).map(({ kind }) => kind);
    this.debts.clear();
    if (doubted.length) await reload(doubted);
  }
}
