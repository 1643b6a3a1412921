// Which elements belong inside which, by their slots' descriptions and by their names.
import type { Documented, ElementModel } from '../../../../model/elements.js';
import { kebabCase } from '../../../../model/ids.js';
import { itemByName, listByName, singularOf } from './items.js';
import type { Kit } from './kit.js';
import { hasRole, isGroup, isItem, isLeaf, lastWordOf, nameOf } from './roles.js';
import { isSection, sectionsOf } from './sections.js';

export interface Placement {
  slot: string;
  child: ElementModel;
  /** There are several of it, as of a menu's items. */
  isRepeated: boolean;
}

/** What an element has only now and then. */
const optionalSlot =
  /icon|action|badge|overflow|sub-?(menu|nav)|nested|children|^items?$|empty|no-?data|feature|tooltip|legend|dates|separator|indicator|alerts|dialogs|sheets|gradient|symbol|trigger|message|image|avatar/i;
/** Words by which a slot's description asks for several children, and not for one such as a trigger. */
const asksForMany =
  /\b(elements|components|items|options|children|more|multiple|tabs|panels|cells|rows|tokens)\b|`s\b/i;

function sharesWord(a: ElementModel, b: ElementModel): boolean {
  const start = (element: ElementModel): string => nameOf(element).slice(0, 3);
  return start(a) === start(b);
}

function mentionedBy(slot: Documented, element: ElementModel, kit: Kit): ElementModel[] {
  return kit
    .mentionedIn(slot.description)
    .filter((each) => each !== element && !hasRole(each, 'icon', 'iconButton', 'divider', 'utility'));
}

function childOfDefaultSlot(slot: Documented, element: ElementModel, kit: Kit): ElementModel | undefined {
  const mentioned = mentionedBy(slot, element, kit);
  const isAsked = (each: ElementModel): boolean =>
    isItem(each) ||
    asksForMany.test(slot.description ?? '') ||
    (sharesWord(each, element) && nameOf(each).includes('-'));
  const asked = mentioned.filter(isAsked);
  return asked.find((each) => !isGroup(each) && !isSection(each)) ?? asked[0];
}

function childOfNamedSlot(slot: Documented, element: ElementModel, kit: Kit): ElementModel | undefined {
  if (optionalSlot.test(slot.name) || hasRole(element, 'select', 'field')) return undefined;
  const word = kebabCase(slot.name);
  const stem = singularOf(nameOf(element)) ?? nameOf(element);
  const isRequired = /\bmust\b/i.test(slot.description ?? '');
  return (
    mentionedBy(slot, element, kit).find((each) => isRequired || isItem(each) || sharesWord(each, element)) ??
    kit.named(element, `${stem}-${word}`, ...(word === stem ? [word] : [])) ??
    kit.get(slot.name)?.model
  );
}

function placementOf(slot: string, child: ElementModel, parent: ElementModel): Placement {
  const holdsItems = isGroup(child) || hasRole(child, 'tabs') || /(menu|list|listbox|items)$/.test(child.tag);
  const isPanel = lastWordOf(child) === 'panel' && /tab|step/.test(parent.tag);
  const description = parent.slots.find(({ name }) => name === slot)?.description ?? '';
  const isOneOfMany = !slot || isItem(child) || isPanel || (asksForMany.test(description) && isLeaf(child));
  return { slot, child, isRepeated: isOneOfMany && !holdsItems && !isSection(child) };
}

/** Each child goes to the first slot that asks for it, and the default slot has the first choice. */
function placementsBySlots(element: ElementModel, kit: Kit): Placement[] {
  const placements: Placement[] = [];
  for (const slot of element.slots.toSorted((a, b) => Number(!!a.name) - Number(!!b.name))) {
    const child = (slot.name ? childOfNamedSlot : childOfDefaultSlot)(slot, element, kit);
    if (child && !placements.some((each) => each.child === child))
      placements.push(placementOf(slot.name, child, element));
  }
  return placements;
}

/** The catalog's elements that go into this one. */
export function placementsOf(element: ElementModel, kit: Kit): Placement[] {
  if (hasRole(element, 'utility', 'skeleton', 'icon', 'avatar', 'divider')) return [];
  if (isItem(element) && !hasRole(element, 'disclosure')) {
    const link = kit.named(element, nameOf(element).replace(/breadcrumbs?-item$/, 'breadcrumb-link'));
    return link ? [{ slot: '', child: link, isRepeated: false }] : [];
  }
  const placements = placementsBySlots(element, kit);
  const add = (child: ElementModel | undefined): void => {
    if (!child || placements.some((each) => each.child === child)) return;
    const slot = element.slots.find(({ name }) => name === `${nameOf(child)}s`);
    placements.push(placementOf(slot?.name ?? '', child, element));
  };
  const hasDefault = placements.some(({ slot }) => !slot);
  const item = hasDefault ? undefined : (listByName(element, kit) ?? itemByName(element, kit));
  add(item);
  if (item && hasRole(element, 'tabs') && !/(list|bar|nav)$/.test(element.tag))
    add(kit.named(element, `${nameOf(item)}-panel`));
  const barSlot = hasRole(element, 'tabs') && element.slots.find(({ name }) => /^(top|bottom)$/.test(name));
  const bar = kit.named(element, 'tab-bar');
  if (barSlot && bar) placements.push({ slot: barSlot.name, child: bar, isRepeated: false });
  if (item || hasDefault || isLeaf(element) || hasRole(element, 'select', 'tabs')) return placements;
  const sections = sectionsOf(element, kit).map(([slot, child]) => ({ slot, child, isRepeated: false }));
  return [...sections, ...placements.filter(({ child }) => !sections.some((each) => each.child === child))];
}
