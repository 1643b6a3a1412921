// Judges from markup alone whether an example gives its element anything to show.
import type { ElementModel } from '../../../model/elements.js';
import { elementsIn, isCustom, textIn, type Html } from './html-tree.js';
import type { Usable } from './usable.js';

/** Attributes that do not change what is drawn. */
const unseenAttribute = /^(id|class|style|slot|role|data-.*|aria-.*)$/;
/** Attributes that give an element something to show. */
const contentAttribute = /label|text|head|title|placeholder|value|progress|^name$|icon|src|image|initials/;
/** These draw though they are empty. */
const drawingTag = /^(input|select|textarea|svg|img|video)$/;

export function instancesIn({ tree }: Usable, tag: string): Html.Element[] {
  return elementsIn(tree).filter(({ tagName }) => tagName === tag);
}

export function isEmpty(element: Html.Element): boolean {
  return !elementsIn(element).length && !wordsIn(element);
}

function wordsIn(parent: Html.ParentNode): string {
  const styles = elementsIn(parent).filter(({ tagName }) => tagName === 'style');
  return styles.reduce((text, style) => text.replace(textIn(style), ''), textIn(parent)).trim();
}

/** Docs outlive attributes, so only those count that the element still has. A field's name is not drawn. */
function seenAttributes({ attrs }: Html.Element, { args }: ElementModel): Html.Element['attrs'] {
  const squashed = (name: string): string => name.replaceAll('-', '').toLowerCase();
  const known = new Set(args.flatMap(({ name, attribute = name }) => [name, attribute].map(squashed)));
  if (known.has('value')) known.delete('name');
  return attrs.filter(
    ({ name }) => !unseenAttribute.test(name) && (!args.length || known.has(squashed(name))),
  );
}

function isContent(tag: string, name: string, value: string): boolean {
  if (!value || value === '0' || unseenAttribute.test(name) || /size|width|height/.test(name)) return false;
  // A number is a date, a total or the like, and an icon's attribute is likely its name.
  return contentAttribute.test(name) || /^\d/.test(value) || tag.endsWith('-icon');
}

/** Whether there is text, a picture or a value in the markup. */
export function hasContent(parent: Html.ParentNode, model: ElementModel): boolean {
  const isFilled = (element: Html.Element): boolean => {
    if (!isCustom(element)) return drawingTag.test(element.tagName);
    const attributes = element.tagName === model.tag ? seenAttributes(element, model) : element.attrs;
    return attributes.some(({ name, value }) => isContent(element.tagName, name, value));
  };
  const elements = 'tagName' in parent ? [parent, ...elementsIn(parent)] : elementsIn(parent);
  return !!wordsIn(parent) || elements.some(isFilled);
}

/** Whether it shows no more than the tag alone would. What it was for was in a script or in the text around it. */
export function isBare(snippet: Usable, model: ElementModel): boolean {
  const isAlone = snippet.tags.size === 1 && !wordsIn(snippet.tree);
  const instances = instancesIn(snippet, model.tag);
  const isUntouched = instances.every((each) => isEmpty(each) && !seenAttributes(each, model).length);
  const awaitsData = (each: Html.Element): boolean =>
    isEmpty(each) && !seenAttributes(each, model).some(({ name }) => contentAttribute.test(name));
  return (isUntouched && isAlone) || (!!snippet.hadScript && instances.every(awaitsData));
}

/** Whether it shows less than a generated story, which fills the element's slots and its label. */
export function isSparse(snippet: Usable, model: ElementModel): boolean {
  const takesContent = model.slots.length > 0 || model.args.some(({ name }) => name === 'label');
  const isArranged = instancesIn(snippet, model.tag).some((each) => seenAttributes(each, model).length > 0);
  const hasOthers = snippet.tags.size > 1;
  const isUnfilled = takesContent && !hasContent(snippet.tree, model) && !(hasOthers && isArranged);
  return isBare(snippet, model) || isUnfilled;
}
