import type { ArgModel } from '../../../../model/elements.js';
import type { SnippetValue } from '../../../../model/snippet.js';
import { specsByTag } from '../../elements/library.js';
import { liveElementOf } from '../../elements/live-element.js';
import type { Input } from '../../inputs/input.js';
import { authored } from '../../mount/authored.js';
import type { Bindings } from './lit-bindings.js';
import { Probe, readProperty } from './probe.js';
import { describeValue, valueCode } from './value-code.js';

export interface ValueSource {
  element: Element;
  /** The name that it is defined under, if it is a custom element. */
  name: string | undefined;
  /** The args that its manifest lists. */
  args: readonly ArgModel[];
  bindings: Bindings;
  /** What the knobs gave it. */
  given: [Input, unknown][];
  omit(what: string): void;
}

/** What these do shows in the element's children. */
const contentProperties = ['innerHTML', 'innerText', 'textContent'];
const inertDocument = document.implementation.createHTMLDocument();
const emptyValues: unknown[] = [false, '', undefined, null];

/** The attributes that the story wrote, without those that elements have added since. */
function attributesOf({ element, bindings, given }: ValueSource): Map<string, string> {
  const written = authored.get(element)?.attributes ?? [...element.attributes].map((a) => [a.name, a.value]);
  const attributes = new Map(written as [string, string][]);
  for (const bound of bindings.attributes) {
    const attribute = element.getAttributeNode(bound);
    if (attribute) attributes.set(attribute.name, attribute.value);
    else attributes.delete(bound.toLowerCase());
  }
  const cssInputs = given.filter(([{ source }]) => source.group === 'css');
  if (cssInputs.length) {
    const { style } = document.createElement('div');
    style.cssText = attributes.get('style') ?? '';
    for (const [{ name }, value] of cssInputs) style.setProperty(name, String(value));
    if (style.length) attributes.set('style', style.cssText.replace(/;$/, ''));
  }
  for (const name of attributes.keys())
    if (name === 'is' || name.startsWith('data-tagbook-')) attributes.delete(name);
  return attributes;
}

/** Nothing, if the name is not defined or its class cannot be constructed. */
function probeOfClass(name: string): Probe | undefined {
  const elementClass = customElements.get(name);
  try {
    return elementClass && new Probe(() => new elementClass());
  } catch {
    return undefined;
  }
}

/** The args that a builder assigned to a node of its own making. */
function assignedArgs({ element, name = '' }: ValueSource, probe: Probe): ArgModel[] {
  const { values, attributes = [] } = authored.get(element) ?? {};
  if (!values) return [];
  const live = liveElementOf(name);
  // An attribute may set other properties than its own.
  const unassigned = probe.after((each) => {
    for (const [attribute, text] of attributes) each.setAttribute(attribute, text);
  });
  const isAssigned = (arg: ArgModel, index: number): boolean => {
    const [own, usual] = [values[index], live.read(unassigned, arg)];
    if (typeof own === 'function') return String(own) !== String(usual);
    return live.access(arg) !== 'none' && valueCode(own) !== valueCode(usual);
  };
  return specsByTag.get(name)?.args.filter(isAssigned) ?? [];
}

/** The ways in which one element can be given what it has on the canvas. */
class ElementValues {
  private readonly attributes: Map<string, string>;
  private readonly assigned = new Map<string, SnippetValue>();
  private readonly probe: Probe;
  private readonly isDefined: boolean;

  constructor(private readonly source: ValueSource) {
    const defined = source.name ? probeOfClass(source.name) : undefined;
    const { localName, namespaceURI } = source.element;
    // An inert document makes plain elements only.
    this.probe = defined ?? new Probe(() => inertDocument.createElementNS(namespaceURI, localName));
    this.isDefined = !!defined;
    this.attributes = attributesOf(source);
    if (defined) this.dropDerivedAttributes();
  }

  /** An element may answer one attribute with another before it connects, and will do so again. */
  private dropDerivedAttributes(): void {
    this.probe.after((element) => {
      for (const [name, text] of this.attributes) {
        if (element.getAttribute(name) === text) this.attributes.delete(name);
        else element.setAttribute(name, text);
      }
    });
  }

  list(): SnippetValue[] {
    const { element, name, args, bindings, given } = this.source;
    for (const arg of assignedArgs(this.source, this.probe))
      this.addArg(arg, liveElementOf(name ?? '').read(element, arg));
    for (const [property, committed] of bindings.properties) {
      const attribute = args.find((arg) => arg.name === property)?.attribute;
      this.addProperty(property, readProperty(element, property) ?? committed, attribute);
    }
    for (const [{ source }, value] of given) if (source.model) this.addArg(source.model, value);
    const fromMarkup = [...this.attributes].map(([attribute, value]): SnippetValue =>
      name ? this.probe.fromMarkup(attribute, value) : { attribute: { name: attribute, value } },
    );
    return [...fromMarkup, ...this.assigned.values()];
  }

  /** Follows the canvas, which gives an arg to the property, to the attribute or to both. */
  private addArg(arg: ArgModel, value: unknown): void {
    if (!this.isDefined) return this.addProperty(arg.name, value);
    const live = liveElementOf(this.source.name ?? '');
    const access = live.access(arg);
    if (access === 'property') return this.addProperty(arg.name, value, arg.attribute);
    if (access === 'none' || !arg.attribute) return;
    const { attribute } = arg;
    const text = this.probe.after((each) => live.write(each, arg, value)).getAttribute(attribute);
    const withAttribute = this.probe.after((each) => text !== null && each.setAttribute(attribute, text));
    const needsProperty = access === 'both' && valueCode(live.read(withAttribute, arg)) !== valueCode(value);
    if (needsProperty) this.addProperty(arg.name, value);
    if (text === null) this.attributes.delete(attribute);
    else this.attributes.set(attribute, text);
  }

  private addProperty(name: string, value: unknown, attributeName?: string): void {
    const { probe } = this;
    if (contentProperties.includes(name)) return;
    this.assigned.delete(name);
    if (attributeName) this.attributes.delete(attributeName);
    if (emptyValues.includes(value) && Object.is(value, readProperty(probe.pristine, name))) return;
    const property = probe.property(name, value);
    const attribute = attributeName ? probe.attributeFor(attributeName, name, value) : undefined;
    if (property || attribute) this.assigned.set(name, { attribute, property });
    else this.source.omit(`the ${name} of <${this.source.element.localName}>, ${describeValue(value)}`);
  }
}

export function valuesOf(source: ValueSource): SnippetValue[] {
  return new ElementValues(source).list();
}
