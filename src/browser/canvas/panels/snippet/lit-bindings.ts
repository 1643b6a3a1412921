// The DOM does not tell which properties and listeners a template gave an element, but Lit's parts do. Lit keeps the
// short names that begin with `_$` the same in all its builds, so that its copies can work together.

/** Lit's `PartType`. Importing it would add it to what every first story loads. */
const PartType = { ATTRIBUTE: 1, CHILD: 2, PROPERTY: 3, BOOLEAN_ATTRIBUTE: 4, EVENT: 5 };

interface Part {
  type?: number;
  name?: string;
  element?: Element;
  parentNode?: Node;
  /** What the part last committed. */
  _$AH?: unknown;
  /** The parts of a template's instance. */
  _$AV?: unknown[];
}

export interface Bindings {
  attributes: string[];
  properties: Map<string, unknown>;
  events: string[];
  /** The template may change its children. */
  hasContent?: boolean;
}

export class LitBindings {
  private readonly byElement = new Map<Node, Bindings>();
  private readonly seen = new Set<unknown>();

  of(element: Node): Bindings {
    const bindings = this.byElement.get(element) ?? { attributes: [], properties: new Map(), events: [] };
    this.byElement.set(element, bindings);
    return bindings;
  }

  /** Reads the templates that were rendered into a node, or before one of its children. */
  readIn(parent: Node): void {
    for (const node of [parent, ...parent.childNodes]) this.read(Reflect.get(node, '_$litPart$'), true);
  }

  read(value: unknown, isRoot = false): void {
    if (typeof value !== 'object' || !value || this.seen.has(value)) return;
    this.seen.add(value);
    const part: Part = value;
    if (part.element) return this.readAttributePart(part.element, part);
    if (part.type === PartType.CHILD && part.parentNode && !isRoot)
      this.of(part.parentNode).hasContent = true;
    const inner = Array.isArray(value) ? value : (part._$AV ?? [part._$AH]);
    for (const each of inner) this.read(each);
  }

  private readAttributePart(element: Element, { type, name = '', _$AH: committed }: Part): void {
    const { attributes, properties, events } = this.of(element);
    if (type === PartType.ATTRIBUTE || type === PartType.BOOLEAN_ATTRIBUTE) attributes.push(name);
    // Lit's `nothing` is a symbol.
    const isGiven = typeof committed !== 'symbol';
    if (type === PartType.PROPERTY && isGiven) properties.set(name, committed);
    if (type === PartType.EVENT && isGiven && committed) events.push(name);
  }
}
