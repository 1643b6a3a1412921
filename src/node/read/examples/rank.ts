import type { ElementModel } from '../../../model/elements.js';
import { elementsIn, textIn, type Html } from './html-tree.js';
import type { Origin } from './snippet.js';
import type { Usable } from './usable.js';

export interface Candidate extends Usable {
  isGuess: boolean;
}

const costOfOrigin: Record<Origin, number> = { stated: 0, docs: 2, story: 2, prose: 5 };
const plainName = /^(default|basic|regular|standard|simple|primary|overview)\b/i;
/** States in which an element does not look like itself. */
const oddState = /^(hidden|disabled|loading|pending|skeleton|readonly|invalid|error|indeterminate|inverted)$/;
/** Attributes that do not change what is drawn. */
const unseenAttribute = /^(id|class|name|slot|data-.*|aria-.*)$/;
/** Attributes that give an element something to show. */
const contentAttribute = /label|text|head|title|placeholder|value|progress|name|icon|src|initials/;
/** Each time that the markup is this much longer, it is one step less simple. */
const charactersPerStep = 500;
/** An author's first example is usually the plainest. */
const costOfPlace = 0.4;
const maxCostOfPlace = 2;

function isEmpty(element: Html.Element): boolean {
  return !elementsIn(element).length && !textIn(element).trim();
}

function isBare(element: Html.Element): boolean {
  return isEmpty(element) && element.attrs.every(({ name }) => unseenAttribute.test(name));
}

function hasContent(element: Html.Element): boolean {
  const isFilled = ({ attrs }: Html.Element): boolean =>
    attrs.some(({ name, value }) => contentAttribute.test(name) && value && value !== '0');
  return !!textIn(element).trim() || [element, ...elementsIn(element)].some(isFilled);
}

function instancesIn({ tree }: Usable, tag: string): Html.Element[] {
  return elementsIn(tree).filter(({ tagName }) => tagName === tag);
}

/** Whether it shows more than the tag alone would. If not, what it is for was in a script or in the text around it. */
export function showsSomething(candidate: Candidate, tag: string): boolean {
  const isAlone = candidate.tags.size === 1 && !textIn(candidate.tree).trim();
  const needsMore = isAlone || !!candidate.hadScript;
  return !(needsMore && instancesIn(candidate, tag).every(isBare));
}

function costOf(candidate: Candidate, { tag, slots }: ElementModel): number {
  const [subject] = instancesIn(candidate, tag);
  if (!subject) return Infinity;
  const wantsChildren = slots.some(({ name }) => !name);
  const faults: [isSo: boolean | undefined, cost: number][] = [
    [!showsSomething(candidate, tag), 20],
    [candidate.lacksFile, 4],
    [candidate.isGuess, 4],
    [subject.attrs.some(({ name }) => oddState.test(name)), 4],
    [candidate.strangers > 0, 3],
    [wantsChildren && isEmpty(subject), 2],
    [!hasContent(subject), 3],
    [candidate.hadScript, 1],
    [!!candidate.name && !plainName.test(candidate.name), 1],
  ];
  const costOfFaults = faults.reduce((sum, [isSo, cost]) => (isSo ? sum + cost : sum), 0);
  return costOfOrigin[candidate.origin] + costOfFaults + candidate.html.length / charactersPerStep;
}

/** The simplest one that shows the element as it is usually seen comes first. */
export function bestFirst(candidates: readonly Candidate[], model: ElementModel): Candidate[] {
  const costed = candidates.map((candidate, place) => ({
    candidate,
    cost: costOf(candidate, model) + Math.min(place * costOfPlace, maxCostOfPlace),
  }));
  return costed.sort((a, b) => a.cost - b.cost).map(({ candidate }) => candidate);
}
