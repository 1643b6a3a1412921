import type { ArgModel, ElementModel, Json } from '../../../../model/elements.js';

/** An element of a story that is being made. */
export interface SampleNode {
  tag: string;
  /** Absent for the browser's own elements. */
  model?: ElementModel;
  /** By arg name. */
  values: Record<string, Json>;
  attributes: Record<string, string>;
  /** A string is text. */
  children: (SampleNode | string)[];
}

export type Content = SampleNode | string;

export function nodeFor(model: ElementModel): SampleNode {
  return { tag: model.tag, model, values: {}, attributes: {}, children: [] };
}

export function native(
  tag: string,
  attributes: Record<string, string> = {},
  ...children: Content[]
): SampleNode {
  return { tag, values: {}, attributes, children };
}

/** The default slot's name is the empty string. */
export function addToSlot(host: SampleNode, slot: string, ...contents: Content[]): void {
  for (const content of contents) {
    const child = slot && typeof content === 'string' ? native('span', {}, content) : content;
    if (slot && typeof child !== 'string') child.attributes = { slot, ...child.attributes };
    host.children.push(child);
  }
}

export function slotOf(content: Content): string {
  return typeof content === 'string' ? '' : (content.attributes.slot ?? '');
}

export function isFilled(host: SampleNode, slot: string): boolean {
  return host.children.some((child) => slotOf(child) === slot);
}

/** The elements among and inside these contents, in the document's order. */
export function nodesIn(contents: readonly Content[]): SampleNode[] {
  return contents.flatMap((each) => (typeof each === 'string' ? [] : [each, ...nodesIn(each.children)]));
}

/** The arg with the first of these names that the element has, and that `fits`. */
export function argNamed(
  model: ElementModel | undefined,
  names: readonly string[],
  fits: (arg: ArgModel) => boolean = () => true,
): ArgModel | undefined {
  for (const name of names) {
    const arg = model?.args.find((each) => each.name === name || each.attribute === name);
    if (arg && !arg.deprecated && fits(arg)) return arg;
  }
  return undefined;
}

export function takesText(arg: ArgModel): boolean {
  return arg.kind === 'string' || arg.open === 'string' || (arg.kind === 'unknown' && !arg.type);
}

export function isSwitch(arg: ArgModel): boolean {
  return arg.kind === 'boolean';
}

/** Gives the first arg that fits a value. Returns whether there is one. */
export function setFirst(
  node: SampleNode,
  names: readonly string[],
  value: Json,
  fits?: (arg: ArgModel) => boolean,
): boolean {
  const arg = argNamed(node.model, names, fits);
  if (arg) node.values[arg.name] = value;
  return !!arg;
}

/** The first of these slots that the element lists. */
export function slotNamed(model: ElementModel | undefined, names: readonly string[]): string | undefined {
  return names.find((name) => model?.slots.some((slot) => slot.name === name));
}

/** A manifest that lists no slot at all may have missed them. */
export function mayHaveDefaultSlot({ slots }: ElementModel): boolean {
  return !slots.length || slots.some(({ name }) => !name);
}
