import { directive, Directive, type ElementPart } from 'lit/directive.js';

/** The canvas's end of `spread`. It rides on the args as a symbol key, so `{ ...args }` keeps it. */
export interface SpreadReceiver {
  onElement(element: Element, values: Record<string, unknown>): void;
  /** Returns an attribute by which the canvas finds the element in parsed HTML. */
  inMarkup(values: Record<string, unknown>): string;
}

export const spreadReceiver: unique symbol = Symbol.for('tagbook.spread');

export interface Spread {
  /** For a builder that makes nodes. Returns the element. */
  on<E extends Element>(element: E): E;
}

const inTemplate = directive(
  class extends Directive {
    render(apply: (element: Element) => void): void {
      void apply;
    }

    override update(part: ElementPart, [apply]: [(element: Element) => void]): void {
      apply(part.element);
    }
  },
);

/**
 * Gives an element the story's args, slots and CSS properties. Write it inside the opening tag, in a
 * Lit template or an HTML string. `spread({ ...args, size: 'small' })` overrides an arg for one element.
 */
export function spread(args: object): Spread {
  const receiver = (args as { [spreadReceiver]?: SpreadReceiver })[spreadReceiver];
  if (!receiver) throw new Error('spread() takes the args that the builder was given, or a copy of them.');
  const values = args as Record<string, unknown>;
  const on = <E extends Element>(element: E): E => {
    receiver.onElement(element, values);
    return element;
  };
  return Object.assign(inTemplate(on), { on, toString: () => receiver.inMarkup(values) });
}
