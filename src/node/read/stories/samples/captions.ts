// Where an element's caption goes, so that it appears once.
import type { ArgModel, ElementModel } from '../../../../model/elements.js';
import { hasRole, isItem } from './roles.js';
import {
  addToSlot,
  argNamed,
  isFilled,
  mayHaveDefaultSlot,
  slotNamed,
  takesText,
  type SampleNode,
} from './sample-node.js';

/** What authors call the arg or slot that holds a caption, likeliest first. */
const captionNames = [
  'heading',
  'headline',
  'headerText',
  'titleText',
  'labelText',
  'label',
  'text',
  'summary',
  'title',
  'header',
  'caption',
];
const captionSlots = [...captionNames, 'label-text', 'labelContent'];
const isForScreenReaders =
  /^[^.]*\b(accessible|aria|screen.?readers?|assistive|tooltip)\b|^[^.]*\. (used|only) for accessibility\b/i;

export function isEmptyText(arg: ArgModel): boolean {
  return takesText(arg) && !arg.default;
}

/** An arg that is said to be for screen readers counts only with `takesAny`, since some are shown all the same. */
export function captionArgOf(
  model: ElementModel,
  takesAny = false,
  besides?: ArgModel,
): ArgModel | undefined {
  const isShown = (arg: ArgModel): boolean =>
    arg !== besides && isEmptyText(arg) && (takesAny || !isForScreenReaders.test(arg.description ?? ''));
  // `label` is the caption where both exist, and `labelText` then names an inner control.
  const hasLabel = model.args.some(({ name }) => name === 'label');
  const names = captionNames.filter((name) => !hasLabel || name !== 'labelText');
  const isNamedThing =
    (isItem(model) || hasRole(model, 'card') || /-node-/.test(model.tag)) &&
    !argNamed(model, ['value', 'form']);
  return argNamed(model, [...names, 'labelText', ...(isNamedThing ? ['name'] : [])], isShown);
}

/** Puts the text in an arg or a named slot that is meant for it. Returns whether there is one. */
export function addNamedCaption(
  node: SampleNode,
  model: ElementModel,
  text: string,
  takesAny = false,
): boolean {
  const arg = captionArgOf(model, takesAny);
  const slot = slotNamed(model, captionSlots);
  if (arg) node.values[arg.name] = text;
  else if (slot && !isFilled(node, slot)) addToSlot(node, slot, text);
  return !!(arg ?? slot);
}

/**
 * For an element that shows one short text. A manifest often leaves open whether that is the default slot's or an arg's,
 * so `isSecondTry` takes the other.
 */
export function addCaption(node: SampleNode, model: ElementModel, text: string, isSecondTry: boolean): void {
  const description = model.slots.find(({ name }) => !name)?.description ?? '';
  const isSlotForText = /^[^.]*\b(label|text|title|caption)\b/i.test(description);
  const isSlotForItems = !isSlotForText && description.includes(model.tag);
  const hasNamedPlace = !!(captionArgOf(model) ?? slotNamed(model, captionSlots));
  const isSlotFirst = isSlotForText || (!hasNamedPlace && !isSlotForItems);
  if (isSlotFirst === isSecondTry && addNamedCaption(node, model, text, !hasNamedPlace)) return;
  // With no slot to try, the second try is the next likeliest arg.
  const nextArg =
    isSecondTry && !mayHaveDefaultSlot(model) && captionArgOf(model, false, captionArgOf(model));
  if (nextArg) {
    node.values[nextArg.name] = text;
    return;
  }
  const hasDefault = model.slots.some(({ name }) => !name);
  const contentSlot = hasDefault ? undefined : slotNamed(model, ['content', 'message']);
  // An item has text, whatever its manifest lists.
  if (contentSlot || mayHaveDefaultSlot(model) || isItem(model)) addToSlot(node, contentSlot ?? '', text);
}
