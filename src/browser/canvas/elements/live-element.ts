import type { ArgModel, ValueKind } from '../../../model/elements.js';
import { propertyNameOf } from '../../../model/ids.js';
import { isScriptSink } from '../../base/untrusted.js';

/** How a value reaches the element. */
export type Access = 'property' | 'attribute' | 'both' | 'none';

interface Declared {
  attribute?: unknown;
  type?: unknown;
  converter?: unknown;
  state?: unknown;
}

const declaredKinds = new Map<unknown, ValueKind>([
  [Boolean, 'boolean'],
  [Number, 'number'],
  [Array, 'array'],
  [Object, 'object'],
]);

function descriptorOf(object: object | null, name: string): PropertyDescriptor | undefined {
  if (!object) return undefined;
  return Object.getOwnPropertyDescriptor(object, name) ?? descriptorOf(Object.getPrototypeOf(object), name);
}

function readProperty(element: Element, name: string): unknown {
  try {
    return Reflect.get(element, name);
  } catch {
    // Getters that reach into a shadow root throw until the first render.
    return undefined;
  }
}

function readAttribute(element: Element, arg: ArgModel): unknown {
  const text = element.getAttribute(arg.attribute ?? '');
  if (arg.kind === 'boolean') return text !== null;
  if (text === null) return arg.default;
  if (arg.kind === 'number') return Number(text);
  return arg.options?.find((option) => String(option) === text) ?? text;
}

function writeAttribute(element: Element, name: string, value: unknown): void {
  if (value === undefined || value === null || value === false) element.removeAttribute(name);
  else if (value instanceof Date) element.setAttribute(name, value.toISOString());
  else if (typeof value === 'object') element.setAttribute(name, JSON.stringify(value));
  else element.setAttribute(name, value === true ? '' : String(value));
}

/** What a real instance says about its class, where the manifest may be wrong or silent. */
export class LiveElement {
  /** Never connected and never assigned to, so it keeps the constructor's defaults. */
  readonly pristine: HTMLElement;
  readonly observedAttributes: readonly string[];
  private readonly accessByName = new Map<string, Access>();

  constructor(readonly tag: string) {
    const elementClass = customElements.get(tag) as CustomElementConstructor & {
      observedAttributes?: string[];
    };
    this.pristine = new elementClass();
    // The browser lets a class list `undefined`, and some mixins do.
    this.observedAttributes = [...(elementClass.observedAttributes ?? [])].filter(Boolean);
  }

  /** A customized built-in that a script has made has no `is` attribute, which selectors and snippets go by. */
  markBuiltIn(element: Element): void {
    if (element.constructor === this.pristine.constructor && element.localName !== this.tag)
      element.setAttribute('is', this.tag);
  }

  access(arg: ArgModel): Access {
    const access = this.accessByName.get(arg.name) ?? this.findAccess(arg);
    this.accessByName.set(arg.name, access);
    return access;
  }

  /** Whether it can have no knob. Published manifests give Lit's `state: true` an attribute that it does not have. */
  isClosed(arg: ArgModel): boolean {
    return this.access(arg) === 'none' || (!!arg.attribute && !!this.declarations.get(arg.name)?.state);
  }

  private findAccess({ name, attribute, attributeOnly }: ArgModel): Access {
    if (isScriptSink(name) || isScriptSink(attribute ?? '')) return 'none';
    const descriptor = descriptorOf(this.pristine, name);
    if (descriptor?.set) return 'property';
    if (descriptor?.get) return attribute && this.getterReads(name, attribute) ? 'attribute' : 'none';
    if (!attribute) return 'property';
    // A plain field does not react to being set, so the attribute has to tell the element.
    return attributeOnly || typeof descriptor?.value === 'function' ? 'attribute' : 'both';
  }

  /** A getter with no setter can still be steered when all it does is read its attribute. */
  private getterReads(name: string, attribute: string): boolean {
    let wasRead = false;
    const spy = (asked: string): null => {
      wasRead ||= asked === attribute;
      return null;
    };
    Object.assign(this.pristine, { getAttribute: spy, hasAttribute: spy });
    readProperty(this.pristine, name);
    for (const method of ['getAttribute', 'hasAttribute']) Reflect.deleteProperty(this.pristine, method);
    return wasRead;
  }

  read(element: Element, arg: ArgModel): unknown {
    const hasProperty = arg.name in element;
    const value = hasProperty ? readProperty(element, arg.name) : undefined;
    const viaAttribute = this.access(arg) !== 'property' && (!hasProperty || typeof value === 'function');
    return viaAttribute ? readAttribute(element, arg) : value;
  }

  write(element: Element, arg: ArgModel, value: unknown): void {
    const access = this.access(arg);
    if (access === 'attribute' || access === 'both') writeAttribute(element, arg.attribute ?? '', value);
    if (access === 'property' || access === 'both') Reflect.set(element, arg.name, value);
  }

  /** Args for the observed attributes that `known` leaves out. */
  undocumentedArgs(known: readonly string[]): ArgModel[] {
    const squash = (name: string): string => name.replaceAll('-', '').toLowerCase();
    const taken = new Set(known.map(squash));
    return this.observedAttributes.flatMap((attribute): ArgModel[] => {
      // An element that hands ARIA on to its shadow root observes some fifty attributes that every element has.
      if (/^(data-)?(aria-|role$)/.test(attribute)) return [];
      const name = this.declarationOf(attribute)?.[0] ?? this.propertyFor(attribute);
      const names = [attribute, name].map(squash);
      if (names.some((each) => taken.has(each) || !/^[a-z]/.test(each))) return [];
      for (const each of names) taken.add(each);
      return [this.withKind({ name, attribute, attributeOnly: true, kind: 'unknown' })];
    });
  }

  /** Gives an arg of unknown kind the one that its class declares at run time. */
  withKind(arg: ArgModel): ArgModel {
    if (arg.kind !== 'unknown' || !arg.attribute) return arg;
    const [, declared] = this.declarationOf(arg.attribute) ?? [];
    const kind = declared?.converter ? undefined : declaredKinds.get(declared?.type);
    return kind ? { ...arg, kind } : arg;
  }

  /** Lit keeps each property's attribute and type on the class. */
  private get declarations(): Map<string, Declared> {
    const declared: unknown = Reflect.get(this.pristine.constructor, 'elementProperties');
    return declared instanceof Map ? declared : new Map();
  }

  private declarationOf(attribute: string): [string, Declared] | undefined {
    return [...this.declarations].find(
      ([name, options]) =>
        typeof name === 'string' &&
        (typeof options.attribute === 'string' ? options.attribute : name.toLowerCase()) === attribute,
    );
  }

  /** `maxitems` and `max-items` may both stand for `maxItems`. */
  private propertyFor(attribute: string): string {
    const guess = propertyNameOf(attribute);
    let owner: object = Object.getPrototypeOf(this.pristine);
    for (; owner !== HTMLElement.prototype; owner = Object.getPrototypeOf(owner)) {
      const found = Object.getOwnPropertyNames(owner).find(
        (name) => name.toLowerCase() === guess.toLowerCase(),
      );
      if (found) return found;
    }
    return guess;
  }
}

const liveElements = new Map<string, LiveElement>();

export function liveElementOf(tag: string): LiveElement {
  const live = liveElements.get(tag) ?? new LiveElement(tag);
  liveElements.set(tag, live);
  return live;
}
