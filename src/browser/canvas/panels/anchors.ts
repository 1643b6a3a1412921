// Finds the element that a comment is about again, at another width or after its component has been redesigned.
import type { AnchorStep } from '../../../model/board.js';
import { deepElements } from '../../base/deep-elements.js';
import { elementAt } from '../../base/element-at.js';

export interface Point {
  x: number;
  y: number;
}

/** How sure each trait makes a match. Authors keep parts on purpose, and scripts often make ids up. */
const weights: Record<string, number> = { part: 8, text: 4, tag: 2, id: 1, class: 1 };
/** An id or a class alone is no match. */
const leastScore = 2;
const longestText = 40;

function traitsOf(element: Element): string[] {
  const text = (element.textContent ?? '').replace(/\s+/g, ' ').trim() || element.ariaLabel;
  const values = {
    tag: element.localName,
    part: element.part[0],
    id: element.id,
    class: element.classList[0],
    text: text?.slice(0, longestText),
  };
  return Object.entries(values).flatMap(([name, value]) => (value ? `${name}=${value}` : []));
}

function elementsIn(scope: Element): Element[] {
  return [...(scope.shadowRoot ? deepElements(scope.shadowRoot) : []), ...deepElements(scope)];
}

/** The elements in `scope` that share the most with these traits. */
function bestMatches(scope: Element, traits: string[]): Element[] {
  let best: Element[] = [];
  let bestScore = leastScore;
  for (const element of elementsIn(scope)) {
    const shared = traitsOf(element).filter((trait) => traits.includes(trait));
    const score = shared.reduce((sum, trait) => sum + (weights[trait.split('=')[0] as string] ?? 0), 0);
    if (score > bestScore) best = [];
    if (score >= bestScore) best.push(element);
    bestScore = Math.max(score, bestScore);
  }
  return best;
}

/** The element, after the custom elements and parts that hold it. */
function landmarksTo(target: Element): Element[] {
  const landmarks = [target];
  for (let node = target.parentNode; node; node = node instanceof ShadowRoot ? node.host : node.parentNode) {
    if (node instanceof Element && (node.localName.includes('-') || node.part.length))
      landmarks.unshift(node);
  }
  return landmarks;
}

function rounded(fraction: number): number {
  return Math.round(fraction * 1000) / 1000;
}

/** Gives nothing for a point beside the story. */
export function anchorAt(point: Point, stage: Element): AnchorStep[] | undefined {
  const target = elementAt(point.x, point.y);
  if (!target || target.contains(stage)) return undefined;
  let scope: Element = document.body;
  return landmarksTo(target).map((element) => {
    const traits = traitsOf(element);
    const index = bestMatches(scope, traits).indexOf(element);
    const { x, y, width, height } = element.getBoundingClientRect();
    scope = element;
    return {
      traits,
      index,
      x: rounded((point.x - x) / (width || 1)),
      y: rounded((point.y - y) / (height || 1)),
    };
  });
}

/**
 * Where an anchor's point is now. An element that has gone gives way to the nearest that held it. `hidden` is for one
 * that is there and not drawn, as in a closed dialog.
 */
export function pointOf(anchor: AnchorStep[]): Point | 'hidden' | undefined {
  const found: [Element, AnchorStep][] = [];
  for (const step of anchor) {
    const matches = bestMatches(found.at(-1)?.[0] ?? document.body, step.traits);
    const element = matches[step.index] ?? matches.at(-1);
    if (element) found.push([element, step]);
  }
  for (const [element, step] of found.reverse()) {
    const { x, y, width, height } = element.getBoundingClientRect();
    const isDrawn = width > 0 && height > 0 && getComputedStyle(element).visibility === 'visible';
    if (isDrawn) return { x: x + step.x * width, y: y + step.y * height };
    // Text in an element that has no box of its own is drawn all the same.
    if (step === anchor.at(-1) && getComputedStyle(element).display !== 'contents') return 'hidden';
  }
  return undefined;
}
