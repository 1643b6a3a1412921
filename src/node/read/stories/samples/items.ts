// The items of a list, a menu or a group, where no slot's description names them.
import type { ElementModel } from '../../../../model/elements.js';
import type { Kit } from './kit.js';
import { hasRole, isGroup, isItem, isLeaf, lastWordOf, nameOf } from './roles.js';
import { mayHaveDefaultSlot } from './sample-node.js';

const collective =
  /^(.+?)(?:-(?:group|set|bar|view|rail|manager)|(?<=progress)-indicator|-?(?:list|container)|izer|per|(?<=ch)es|s)$/;
const itemWords = ['item', 'option', 'slide', 'node', 'step', 'tab'];
/** Items that are not named after what holds them. */
const usualItems = new Map([
  ['fab', ['fab-button']],
  ['row', ['col', 'column']],
  ['grid', ['column']],
]);
const listEnding = /-(body|items|list)$/;

/** `tab` for `tabs`, `tab-group` or `tablist`. */
export function singularOf(name: string): string | undefined {
  return collective.exec(name.replace(/-vertical$/, ''))?.[1];
}

/** `outlined-select` is a kind of `select`. */
function kindsOf(name: string): string[] {
  return name.split('-').map((_, from, words) => words.slice(from).join('-'));
}

function isNavigation(name: string): boolean {
  return /(menu|nav|navigation)$/.test(name);
}

/** The element that stands between a menu or a select and its items. */
export function listByName(element: ElementModel, kit: Kit): ElementModel | undefined {
  const name = nameOf(element);
  if (!isNavigation(name) && !hasRole(element, 'select', 'dropdown')) return undefined;
  const asksForListbox = element.slots.some((slot) => !slot.name && /listbox/i.test(slot.description ?? ''));
  return kit.named(
    element,
    `${name}-body`,
    `${name}-items`,
    `${name}-list`,
    ...(asksForListbox ? ['listbox'] : []),
  );
}

/** `x-list-item` for `x-list`. */
function ownItemOf(element: ElementModel, kit: Kit): ElementModel | undefined {
  const name = nameOf(element);
  const owner = name.replace(listEnding, '');
  const singular = hasRole(element, 'progress') && !name.endsWith('indicator') ? undefined : singularOf(name);
  const stems = [
    name,
    singular ?? [],
    isNavigation(owner) ? [owner, owner.replace('navigation', 'nav')] : [],
  ].flat();
  const words = [
    ...itemWords,
    ...(/nav/.test(name) ? ['link'] : []),
    ...(name === 'picker' ? ['column'] : []),
  ];
  // The steps of `x-progress` are those of `x-progress-stepper`, where there is one.
  if (kit.named(element, `${name}-stepper`)) return undefined;
  const names = stems
    .filter((stem) => stem !== 'item')
    .flatMap((stem) => words.map((word) => `${stem}-${word}`));
  // An `x-action-list` holds `x-list-action`s.
  const reversed = name.endsWith('-list') ? [name.split('-').reverse().join('-')] : [];
  const named = kit.named(element, ...names, ...reversed, ...(usualItems.get(name) ?? []));
  return named ?? kit.describedItemOf(element);
}

/** `x-tab` for `x-tabs`, and `x-button` for `x-button-group`. */
function memberOf(element: ElementModel, kit: Kit): ElementModel | undefined {
  const name = nameOf(element);
  const singular = singularOf(name);
  if (name === 'tab-bar') return kit.named(element, 'tab-button', 'tab');
  // An `x-search-bar` is not a row of `x-search`.
  if (!singular || /-(bar|indicator)$/.test(name)) return undefined;
  const member = kit.kindOf(element, singular);
  return member && !hasRole(member, 'utility', 'layout', 'popover', 'dialog', 'iconButton')
    ? member
    : undefined;
}

/** `x-option` for any select. */
function commonItemOf(element: ElementModel, kit: Kit): ElementModel | undefined {
  const name = nameOf(element);
  const kinds = [name, singularOf(name) ?? []].flat().flatMap(kindsOf);
  const names = kinds.flatMap((kind) => [`${kind}-item`, `${kind}-option`]);
  if (hasRole(element, 'select', 'dropdown') || isGroup(element)) names.push('option', 'item');
  if (lastWordOf(element) === 'list' || name === 'menu') names.push('li', 'item');
  if (name === 'accordion') names.push('accordion-panel', 'expansion-panel');
  if (name.startsWith('segment')) names.push(`${name}-button`, 'button-segment');
  return kit.named(element, ...names);
}

export function itemByName(element: ElementModel, kit: Kit): ElementModel | undefined {
  if (isItem(element)) return undefined;
  const own = ownItemOf(element, kit);
  // An item that bears the element's name shows that there is a default slot, even where the manifest lists none.
  if (own || (isLeaf(element) && !/segment/.test(element.tag))) return own;
  const mayHoldItems = mayHaveDefaultSlot(element) || hasRole(element, 'select', 'menu');
  return mayHoldItems ? (memberOf(element, kit) ?? commonItemOf(element, kit)) : undefined;
}
