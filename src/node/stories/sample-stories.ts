import type { ElementModel } from '../../model/elements.js';
import { kebabCase } from '../../model/ids.js';
import type { ParsedStory, StoryData } from './component.js';

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** The element that the default slot's description asks for, as in "Must be `<x-option>` elements". */
function childOf(
  element: ElementModel,
  modelOf: (tag: string) => ElementModel | undefined,
): ElementModel | undefined {
  const description = element.slots.find(({ name }) => !name)?.description ?? '';
  const mentioned = description.match(/(?<=[<`])[a-z]\w*(-\w+)+(?=[>`])/g) ?? [];
  return mentioned.map(modelOf).find((child) => child && child !== element && !child.tag.endsWith('icon'));
}

function sampleChildren(child: ElementModel): string {
  const has = (attribute: string): boolean =>
    child.args.some((arg) => arg.attribute === attribute && arg.kind === 'string');
  const children = ['One', 'Two', 'Three'].map((word) => {
    const value = has('value') ? ` value="${word.toLowerCase()}"` : '';
    const label = ['label', 'text'].find(has);
    return `<${child.tag}${value}${label ? ` ${label}="${word}"` : ''}>${word}</${child.tag}>`;
  });
  return children.join('\n');
}

/** The element with just enough in it to be worth looking at. */
export function defaultStory(
  element: ElementModel,
  name: string,
  modelOf: (tag: string) => ElementModel | undefined,
): ParsedStory {
  const child = childOf(element, modelOf);
  const needsText = element.args.filter(
    (arg) =>
      arg.kind === 'string' &&
      !arg.default &&
      (arg.required || /^(label|labelText|heading|headline)$/.test(arg.name)),
  );
  const data: StoryData = {
    ...(needsText.length > 0 && { args: Object.fromEntries(needsText.map((arg) => [arg.name, name])) }),
    ...(element.slots.some((slot) => !slot.name)
      ? { slots: { default: child ? sampleChildren(child) : escapeHtml(name) } }
      : { sampleText: escapeHtml(name) }),
  };
  return { key: 'Default', name: 'Default', data };
}

/** A story for each of the element's examples, under a name that no other story has. */
export function exampleStories(element: ElementModel, others: readonly ParsedStory[]): ParsedStory[] {
  const taken = new Set(others.map(({ key }) => kebabCase(key)));
  return element.examples.map((example) => {
    const base = example.name && kebabCase(example.name) ? example.name : 'Example';
    let name = base;
    for (let count = 2; taken.has(kebabCase(name)); count++) name = `${base} ${count}`;
    taken.add(kebabCase(name));
    return { key: name, name, data: { markup: example.html } };
  });
}
