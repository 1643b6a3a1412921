import type { ArgModel, ElementModel } from '../../../model/elements.js';
import { kebabCase } from '../../../model/ids.js';
import type { ParsedStory, StoryData } from './component.js';

function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

type ModelOf = (tag: string) => ElementModel | undefined;

/** Tags that by their names are parts of this one: `x-list-item` of `x-list`, `x-tab` of `x-tabs`. */
function partsByName({ tag }: ElementModel): string[] {
  const words = tag.split('-');
  const [prefix, last] = [words[0], words.at(-1)];
  const whole = /^(.+?)(?:-(?:group|set|bar)|-?list|s)$/.exec(tag)?.[1];
  const stems = [tag, `${prefix}-${last}`, ...(whole ? [whole] : [])];
  return [
    ...stems.flatMap((stem) => ['item', 'option', 'slide'].map((part) => `${stem}-${part}`)),
    ...(whole && !tag.endsWith('-bar') ? [whole] : []),
    ...(whole ? [`${whole}-tab`] : []),
    ...(/^(select|listbox)$/.test(last ?? '') ? [`${prefix}-option`] : []),
  ];
}

/** The element that the default slot asks for, as in "Must be `<x-option>` elements", or that names suggest. */
function childOf(element: ElementModel, modelOf: ModelOf): ElementModel | undefined {
  const slot = element.slots.find(({ name }) => !name);
  // A slot for "a trigger, such as `x-button`" does not want three of them.
  const isForMany =
    /\b(elements|components|items|options|children|more|multiple|tabs|panels|cells|rows)\b|`s\b/i;
  const description = isForMany.test(slot?.description ?? '') ? slot?.description : undefined;
  const mentioned = description?.match(/(?<![\w-])[a-z]\w*(-\w+)+/g) ?? [];
  // A manifest that lists slots, and no default one, means it.
  const guessed = slot || !element.slots.length ? partsByName(element) : [];
  return [...mentioned, ...guessed]
    .map(modelOf)
    .find((child) => child && child !== element && !child.tag.endsWith('icon'));
}

const labelNames = [
  'label',
  'labelText',
  'text',
  'heading',
  'headline',
  'titleText',
  'headerText',
  'summary',
  'title',
];

/** Where the element's caption goes: an arg with no default, or failing that a named slot. */
function labelOf({ args, slots }: ElementModel): { arg?: ArgModel; slot?: string } {
  const takesText = (arg: ArgModel): boolean =>
    !arg.default && !arg.deprecated && (arg.kind === 'string' || (arg.kind === 'unknown' && !arg.type));
  const [arg] = labelNames.flatMap((name) => args.filter((each) => each.name === name && takesText(each)));
  return arg ? { arg } : { slot: labelNames.find((name) => slots.some((each) => each.name === name)) };
}

function sampleChildren(child: ElementModel): string {
  const hasValue = child.args.some(({ attribute, kind }) => attribute === 'value' && kind === 'string');
  const { arg, slot } = labelOf(child);
  const children = ['One', 'Two', 'Three'].map((word) => {
    const value = hasValue ? ` value="${word.toLowerCase()}"` : '';
    const label = arg?.attribute ? ` ${escapeHtml(arg.attribute)}="${word}"` : '';
    const slotted = slot ? `<span slot="${slot}">${word}</span>` : '';
    return `<${child.tag}${value}${label}>${slotted}${word}</${child.tag}>`;
  });
  return children.join('\n');
}

/** The element with just enough in it to be worth looking at. */
export function defaultStory(element: ElementModel, name: string, modelOf: ModelOf): ParsedStory {
  const child = childOf(element, modelOf);
  const label = labelOf(element);
  const text = escapeHtml(name);
  const needsText = element.args.filter(
    (arg) => arg === label.arg || (arg.kind === 'string' && !arg.default && arg.required),
  );
  const slots = {
    ...(element.slots.some((slot) => !slot.name) && { default: text }),
    ...(child && { default: sampleChildren(child) }),
    ...(label.slot && { [label.slot]: text }),
  };
  const data: StoryData = {
    ...(needsText.length > 0 && { args: Object.fromEntries(needsText.map((arg) => [arg.name, name])) }),
    ...(Object.keys(slots).length > 0 && { slots }),
    // For a default slot that only the live element shows. It also tells the canvas that nobody wrote the story.
    sampleText: text,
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
