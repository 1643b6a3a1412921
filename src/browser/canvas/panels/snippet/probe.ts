// Converters differ: `open="false"` is false to some elements and true to most. So each way of giving a value is
// tried on a new element, which is never connected.
import type { SnippetAttribute, SnippetProperty, SnippetValue } from '../../../../model/snippet.js';
import { valueCode } from './value-code.js';

export function readProperty(element: Element, name: string): unknown {
  try {
    return Reflect.get(element, name);
  } catch {
    // Getters that reach into a shadow root throw until the first render.
    return undefined;
  }
}

function memberOf(object: object | null, name: string): SnippetProperty['member'] | 'readonly' {
  if (!object) return 'none';
  const descriptor = Object.getOwnPropertyDescriptor(object, name);
  if (!descriptor) return memberOf(Object.getPrototypeOf(object), name);
  if (descriptor.set) return 'setter';
  return descriptor.writable ? 'field' : 'readonly';
}

function kindOf(value: unknown): SnippetProperty['kind'] {
  if (typeof value === 'function') return 'function';
  return typeof value === 'object' && value ? 'object' : 'primitive';
}

/** Finds the ways in which elements of one class take their values. */
export class Probe {
  readonly pristine: Element;

  constructor(private readonly make: () => Element) {
    this.pristine = make();
  }

  /** A new element, after a change that it may refuse. */
  after(change: (element: Element) => void): Element {
    const element = this.make();
    try {
      change(element);
    } catch {
      // It keeps its default, by which the caller sees that this way does not work.
    }
    return element;
  }

  attribute(name: string, value: string): SnippetAttribute {
    const member = memberOf(this.pristine, name);
    if (member === 'none') return { name, value };
    return { name, value, clash: member === 'setter' ? member : 'other' };
  }

  property(name: string, value: unknown): SnippetProperty | undefined {
    const code = valueCode(value);
    const member = memberOf(this.pristine, name);
    if (code === undefined || member === 'readonly') return undefined;
    return { name, code, text: typeof value === 'string' ? value : undefined, kind: kindOf(value), member };
  }

  /** The attribute that gives a property this value, if one does. */
  attributeFor(name: string, property: string, value: unknown): SnippetAttribute | undefined {
    if (value === false || !['string', 'number', 'boolean'].includes(typeof value)) return undefined;
    const text = value === true ? '' : String(value);
    // Markup cannot hold a null character.
    if (text.includes('\0')) return undefined;
    const element = this.after((each) => each.setAttribute(name, text));
    return readProperty(element, property) === value ? this.attribute(name, text) : undefined;
  }

  /** An attribute, with what to assign in its place where a framework would assign the property of that name. */
  fromMarkup(name: string, text: string): SnippetValue {
    const attribute = this.attribute(name, text);
    if (attribute.clash !== 'setter' || name === 'style') return { attribute };
    const element = this.after((each) => each.setAttribute(name, text));
    const value = readProperty(element, name);
    const code = valueCode(value);
    const isTaken = code !== valueCode(readProperty(this.pristine, name));
    const isSaid = String(value) === text || (value === true && !text);
    const assigning = (given: unknown): Element => this.after((each) => Reflect.set(each, name, given));
    if (code && (isTaken || isSaid) && valueCode(readProperty(assigning(value), name)) === code)
      return { attribute, property: this.property(name, value) };
    // Such as `part`, which takes a string and gives a list.
    const reflects = assigning(text).getAttribute(name) === text;
    return { attribute, property: reflects ? this.property(name, text) : undefined };
  }
}

/** What a probe throws in a callback of its own reaches the window, where it would count against the story. */
export function quietly<T>(run: () => T): T {
  const ignore = (event: Event): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
  };
  addEventListener('error', ignore, true);
  try {
    return run();
  } finally {
    removeEventListener('error', ignore, true);
  }
}
