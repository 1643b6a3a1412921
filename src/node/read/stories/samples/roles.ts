// What an element is for, told from the words that design systems have in common.
import type { ElementModel } from '../../../../model/elements.js';

/** The first that fits counts. Most look at a name's last words, since `icon-button` is a button and not an icon. */
const patterns = {
  utility:
    /(^|-)(observer|provider|registry|virtualizer|validator|announcer|router?|redirect|portal|receiver|flags)(-|$)|(visually-hidden|focus-(trap|ring)|ripple(-effect)?|state-layer|elevation|^theme|^include|^animation|^app|autosize|^layer|(infinite|virtual)-scroll(-content)?|refresher(-content)?|skip-(link|to-content))$/,
  skeleton: /(^|-)skeleton(-|$)/,
  divider: /(^|-)(divider|separator|spacer)$/,
  iconButton: /(^|-)(icon-button|fab|fab-button|close-button)$/,
  choice: /(^|-)(checkbox|radio|radio-button|switch|toggle)$/,
  button: /(^|-)(button|link|action|anchor)$/,
  icon: /(^|-)icon$/,
  avatar: /(^|-)avatar$/,
  badge: /(^|-)(badge|tag|chip|pill|token|key)$/,
  spinner: /(^|-)(spinner|loader|loading|(loading|busy)-indicator)$/,
  rating: /(^|-)rating(-indicator|-display)?$/,
  progress: /(^|-)(progress(-bar|-ring|-circle|-indicator)?|meter|gauge|loader-(bar|circle))$/,
  slider: /(^|-)(slider(-thumb)?|(?<!date-)range)$/,
  pagination: /(^|-)paginat(ion|or)(-nav)?$/,
  tooltip: /(tooltip|toggletip)$/,
  dialog: /(^|-)(dialog|modal|drawer|side-?panel|overlay|lightbox)$|sheet$|^modal-sidebar$/,
  popover: /(^|-)(pop(over|up|out)(-container)?|flyout|floating-panel)$/,
  message: /(^|-)(alert|toast|snackbar|notification|banner|notice|callout|message(-bar|-strip)?)$/,
  dropdown: /(^|-)dropdown$/,
  select: /(^|-)(select|combo(-?box)?|autocomplete|listbox)$/,
  menu: /(^|-)menu(-list)?$/,
  field: /(^|-)(input|(text|number|password)-?field|text-?(area|box)|search(-?bar)?|picker)$|^input-/,
  formField: /(^|-)(field|form-(layout-)?item|form-control)$/,
  tabs: /(^|-)tab(s|-?(group|set|list|bar|container|nav))(-vertical)?$/,
  disclosure: /(^|-)(details|disclosure|collaps(e|ible)|expander|expansion-panel|accordion(-item|-panel)?)$/,
  table: /(^|-)table$/,
  image: /(^|-)(image|img|picture|thumbnail|media)$/,
  split: /(^|-)split(ter|-panel?|-view|-layout)$/,
  card: /(^|-)(card|tile|panel?|box|block|section|fieldset|empty-state)$|^card-(?!media|header|body|content|footer|actions?|(sub)?title)/,
  bar: /(^|-)(tool|nav|app|top|action)?-?bar$|^(header|footer)$/,
  layout: /(^|-)(stack|grid|row|layout|container|columns|carousel)$/,
} satisfies Record<string, RegExp>;

export type Role = keyof typeof patterns | 'other';

const entries = Object.entries(patterns) as [Role, RegExp][];
const saysUtility =
  /^[^.]*\b(non-visual|renders? (nothing|no (ui|content|output))|no (visual|visible) (ui|output))\b/i;

/** The tag without the library's prefix. */
export function nameOf({ tag }: { tag: string }): string {
  return tag.slice(tag.indexOf('-') + 1);
}

export function lastWordOf({ tag }: { tag: string }): string {
  return tag.slice(tag.lastIndexOf('-') + 1);
}

const roles = new WeakMap<ElementModel, Role>();

function findRole(element: ElementModel): Role {
  if (saysUtility.test((element.summary ?? element.description ?? '').slice(0, 300))) return 'utility';
  // A loading indicator that can be presented is an overlay.
  if (nameOf(element) === 'loading' && element.args.some(({ name }) => name === 'isOpen')) return 'message';
  // An `x-dialog-layout` lays out what a dialog holds.
  const name = nameOf(element).replace(/(?<=dialog|notification|card)-layout$/, '');
  const fitting = (text: string): Role | undefined => entries.find(([, pattern]) => pattern.test(text))?.[0];
  // A tag such as `progress-bar` has no prefix.
  return fitting(name) ?? fitting(element.tag) ?? 'other';
}

export function roleOf(element: ElementModel): Role {
  const role = roles.get(element) ?? findRole(element);
  roles.set(element, role);
  return role;
}

export function hasRole(element: ElementModel, ...candidates: Role[]): boolean {
  return candidates.includes(roleOf(element));
}

/** It holds a word or two at most, and no parts. */
export function isLeaf(element: ElementModel): boolean {
  return hasRole(element, 'button', 'iconButton', 'choice', 'icon', 'avatar', 'badge', 'divider', 'skeleton');
}

/** A column of a layout's grid, and not of a table. */
export function isColumn(element: ElementModel): boolean {
  return /^(col|column)$/.test(nameOf(element));
}

/** One of a row of its kind. */
export function isItem(element: ElementModel): boolean {
  const name = nameOf(element);
  const isNamedSo = /(^|-)(item|option|li)(-|$)|(^|-)(tab|step|slide|node)$|-segment$/.test(name);
  return (
    isNamedSo && !/-(panel|header|options)$/.test(name) && !isGroup(element) && !hasRole(element, 'divider')
  );
}

/** It holds some of its parent's items, under a heading. */
export function isGroup(element: ElementModel): boolean {
  return /(^|-)optgroup$|(item|option|li|select|dropdown|menu|list|radio-item)(-\w+)?-group$/.test(
    nameOf(element),
  );
}

/** A subclass, as `x-card-media` may be of `x-card`: it has all the other's args, and those are more than a few. */
export function isVariantOf(element: ElementModel, other: ElementModel): boolean {
  const has = ({ name }: { name: string }): boolean => element.args.some((arg) => arg.name === name);
  return other.args.length > 3 && other.args.every(has);
}
