import type { ElementModel } from '../../../model/elements.js';
import { hasContent, instancesIn, isEmpty, isSparse } from './content.js';
import type { Origin } from './snippet.js';
import type { Usable } from './usable.js';

export interface Candidate extends Usable {
  isGuess: boolean;
}

const costOfOrigin: Record<Origin, number> = { stated: 0, docs: 2, story: 2, prose: 5 };
const plainName = /^(default|basic|regular|standard|simple|primary|overview)\b/i;
/** States in which an element does not look like itself. */
const oddState = /^(hidden|disabled|loading|pending|skeleton|readonly|invalid|error|indeterminate|inverted)$/;
/** Each time that the markup is this much longer, it is one step less simple. */
const charactersPerStep = 500;
/** An author's first example is usually the plainest. */
const costOfPlace = 0.4;
const maxCostOfPlace = 2;
/** Examples under one heading differ little, and should not crowd out the rest. */
const costOfRepeat = 2;

function costOf(candidate: Candidate, model: ElementModel): number {
  const [subject] = instancesIn(candidate, model.tag);
  if (!subject) return Infinity;
  const wantsChildren = model.slots.some(({ name }) => !name);
  const faults: [isSo: boolean | undefined, cost: number][] = [
    [isSparse(candidate, model), 20],
    [candidate.lacksFile, 4],
    [candidate.isGuess, 4],
    [subject.attrs.some(({ name }) => oddState.test(name)), 4],
    [candidate.strangers > 0, 3],
    [wantsChildren && isEmpty(subject), 2],
    [!hasContent(subject, model), 3],
    [candidate.hadScript, 1],
    [!!candidate.name && !plainName.test(candidate.name), 1],
  ];
  const costOfFaults = faults.reduce((sum, [isSo, cost]) => (isSo ? sum + cost : sum), 0);
  return costOfOrigin[candidate.origin] + costOfFaults + candidate.html.length / charactersPerStep;
}

/** The simplest one that shows the element as it is usually seen comes first. */
export function bestFirst(candidates: readonly Candidate[], model: ElementModel): Candidate[] {
  const costed = candidates.map((candidate, place) => {
    const isRepeat = !!candidate.name && candidate.name === candidates[place - 1]?.name;
    const costOfOrder = Math.min(place * costOfPlace, maxCostOfPlace) + (isRepeat ? costOfRepeat : 0);
    return { candidate, cost: costOf(candidate, model) + costOfOrder };
  });
  return costed.sort((a, b) => a.cost - b.cost).map(({ candidate }) => candidate);
}
