import type { ArgModel, ElementModel } from '../../../model/elements.js';
import { kebabCase } from '../../../model/ids.js';
import type { ParsedStory, StoryData } from './component.js';
import { childOf, type ModelOf } from './sample-children.js';

/** Uses named entities, as a person would, because this markup is shown in a slot's knob. */
function escapeMarkup(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
}

/** What authors call the arg or slot that holds a caption, likeliest first. */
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

function wantsText(arg: ArgModel): boolean {
  const mayBeText = arg.kind === 'string' || (arg.kind === 'unknown' && !arg.type);
  return mayBeText && !arg.default && !arg.deprecated;
}

/** Where the element's caption goes: an arg with no default, or failing that a named slot. */
function labelOf({ args, slots }: ElementModel): { arg?: ArgModel; slot?: string } {
  for (const name of labelNames) {
    const arg = args.find((each) => each.name === name && wantsText(each));
    if (arg) return { arg };
  }
  return { slot: labelNames.find((name) => slots.some((each) => each.name === name)) };
}

function sampleChildren(child: ElementModel): string {
  const hasValue = child.args.some(({ attribute, kind }) => attribute === 'value' && kind === 'string');
  const { arg, slot } = labelOf(child);
  const children = ['One', 'Two', 'Three'].map((word) => {
    const value = hasValue ? ` value="${word.toLowerCase()}"` : '';
    const label = arg?.attribute ? ` ${escapeMarkup(arg.attribute)}="${word}"` : '';
    const slotted = slot ? `<span slot="${slot}">${word}</span>` : '';
    return `<${child.tag}${value}${label}>${slotted}${word}</${child.tag}>`;
  });
  return children.join('\n');
}

function sampleArgs(element: ElementModel, name: string): Record<string, string> {
  const labelArg = labelOf(element).arg;
  const isRequiredText = (arg: ArgModel): boolean => arg.kind === 'string' && !!arg.required && !arg.default;
  const needingText = element.args.filter((arg) => arg === labelArg || isRequiredText(arg));
  return Object.fromEntries(needingText.map((arg) => [arg.name, name]));
}

function sampleSlots(element: ElementModel, markup: string, modelOf: ModelOf): Record<string, string> {
  const slots: Record<string, string> = {};
  const child = childOf(element, modelOf);
  if (child) slots.default = sampleChildren(child);
  else if (element.slots.some((slot) => !slot.name)) slots.default = markup;
  const labelSlot = labelOf(element).slot;
  if (labelSlot) slots[labelSlot] = markup;
  return slots;
}

/** The element with just enough in it to be worth looking at. Its name serves as its text. */
export function defaultStory(element: ElementModel, name: string, modelOf: ModelOf): ParsedStory {
  const markup = escapeMarkup(name);
  const args = sampleArgs(element, name);
  const slots = sampleSlots(element, markup, modelOf);
  const data: StoryData = {};
  if (Object.keys(args).length) data.args = args;
  if (Object.keys(slots).length) data.slots = slots;
  // The canvas puts this in a default slot that the manifest missed. It also marks the story as generated.
  data.sampleText = markup;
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
