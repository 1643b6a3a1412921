// Puts a part into the story of the element that it belongs to.
import type { ElementModel } from '../../../../model/elements.js';
import { Composer } from './compose.js';
import type { Family } from './family.js';
import { hasRole, isGroup, isItem, isVariantOf, lastWordOf } from './roles.js';
import { addToSlot, nodesIn, slotOf, type SampleNode } from './sample-node.js';

/** The slot of `parent` that names the part, or is named after it. */
function slotFor(part: ElementModel, parent: ElementModel, family: Family): string {
  const naming = parent.slots.filter(({ description }) => family.kit.mentionedIn(description).includes(part));
  const word = lastWordOf(part);
  const slot =
    naming.find(({ name }) => !name) ??
    naming[0] ??
    parent.slots.find(({ name }) => [word, `${word}s`, part.tag].includes(name));
  return slot?.name ?? '';
}

function insert(part: SampleNode, model: ElementModel, host: SampleNode, slot: string): void {
  const word = lastWordOf(model);
  if (isGroup(model)) {
    const items = host.children.filter((child) => typeof child !== 'string' && !slotOf(child));
    if (!nodesIn(part.children).some((each) => each.model)) part.children.push(...items);
    host.children = host.children.filter((child) => !items.includes(child));
  }
  addToSlot(host, slot, part);
  const first = host.children.findIndex((child) => slotOf(child) === slot);
  const isHeading = /^(label|header|heading|title|name|toolbar|description)$/.test(word);
  if (!isHeading && !hasRole(model, 'divider')) return;
  host.children.pop();
  host.children.splice(isHeading ? first : first + 1, 0, part);
}

/** The story of the part's outermost ancestor, with the part in it. `titleOf` gives an element's name. */
export function composeWithin(
  part: ElementModel,
  family: Family,
  titleOf: (element: ElementModel) => string,
  isSecondTry: boolean,
): SampleNode {
  const chain = [...family.ancestorsOf(part), part];
  const swaps = new Map<ElementModel, ElementModel>();
  for (const [depth, element] of chain.entries()) {
    const parent = chain[depth - 1];
    const usual = parent && family.placementsOf(parent).filter(({ isRepeated }) => isRepeated);
    const [replaced] = usual ?? [];
    const isOfItsKind = replaced && (isItem(element) || isVariantOf(element, replaced.child));
    if (isOfItsKind && !usual?.some(({ child }) => child === element)) swaps.set(replaced.child, element);
  }
  const composer = new Composer(family, isSecondTry, swaps);
  const [outermost = part, ...inner] = chain;
  const root = composer.compose(outermost, titleOf(outermost));
  let host = root;
  for (const [depth, element] of inner.entries()) {
    let node = nodesIn([root]).find(({ model }) => model === element);
    if (!node) {
      node = composer.compose(element, titleOf(element), chain.slice(0, depth + 1));
      insert(node, element, host, slotFor(element, host.model as ElementModel, family));
    }
    host = node;
  }
  return root;
}
