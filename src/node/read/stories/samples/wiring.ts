// Ties the children of one element together, and chooses the first.
import type { ElementModel } from '../../../../model/elements.js';
import { kebabCase } from '../../../../model/ids.js';
import { isEmptyText } from './captions.js';
import { hasRole, isItem, lastWordOf } from './roles.js';
import { argNamed, isSwitch, setFirst, takesText, type SampleNode } from './sample-node.js';

/** Args by which one element points at another. */
const pointers = ['panel', 'for', 'htmlFor', 'controls', 'target', 'contentId', 'tab'];

/** Points each of `from` at its like in `to`: by an arg of the same name, by `name`, or else by `id`. */
function point(from: SampleNode[], to: SampleNode[], keys: string[]): boolean {
  const pointer = argNamed(from[0]?.model, pointers, takesText);
  if (!pointer) return false;
  const counterpart = argNamed(to[0]?.model, [pointer.name, 'name'], takesText);
  for (const [index, key] of keys.entries()) {
    const source = from[index];
    const target = to[index];
    if (!source || !target) continue;
    source.values[pointer.name] = key;
    if (counterpart) target.values[counterpart.name] = key;
    else target.attributes.id = key;
  }
  return true;
}

/** For two rows of children, such as tabs and their panels. */
export function pairUp(first: SampleNode[], second: SampleNode[], texts: string[]): void {
  const keys = texts.map(kebabCase);
  if (!point(first, second, keys)) point(second, first, keys);
}

function isChoice(child: ElementModel, parent: ElementModel): boolean {
  const offersChoice =
    hasRole(parent, 'select', 'tabs') || /segment|switcher|radio|nav|step/.test(parent.tag);
  return offersChoice || /option|radio/.test(child.tag) || hasRole(child, 'choice');
}

/** Gives each child a value, and selects or unfolds the first, as a person would find them in an app. */
export function chooseFirst(host: SampleNode, row: SampleNode[], texts: string[]): void {
  const [first] = row;
  const child = first?.model;
  const parent = host.model;
  if (!first || !child || !parent) return;
  const keys = texts.map(kebabCase);
  const isPicked = isChoice(child, parent);
  if (isPicked || isItem(child)) {
    const isFree = (node: SampleNode): boolean => !('value' in node.values);
    for (const [index, node] of row.entries())
      if (isFree(node)) setFirst(node, ['value'], keys[index] ?? '', takesText);
  }
  const unfolds = hasRole(child, 'disclosure') || /tree/.test(child.tag);
  // Without a switch of its own, it is unfolded by its group's value.
  if (
    unfolds &&
    !setFirst(first, ['expanded', 'open', 'opened'], true, isSwitch) &&
    argNamed(parent, ['value'])
  )
    for (const node of [host, first]) setFirst(node, ['value'], keys[0] ?? '');
  // A combobox's value is the text in its field.
  if (!isPicked || lastWordOf(child) === 'panel' || /combo-?box|autocomplete|multi/.test(parent.tag)) return;
  const hasValues = first.values.value === keys[0];
  const isByValue = hasValues && setFirst(host, ['value'], keys[0] ?? '', isEmptyText);
  if (!isByValue || !hasRole(parent, 'select'))
    setFirst(first, ['selected', 'checked', 'active'], true, isSwitch);
}
