// What the functions of Lit and of the language give, as far as story files use them to write markup.
import { kebabCase } from '../../../../model/ids.js';
import { joinText } from './template.js';
import { Closure, fieldsOf, isPrimitive, Markup, unknown, type Value } from './values.js';

type Call = (callee: Value, args: Value[]) => Value;

function mapped(list: Value, callback: Value, call: Call): Value {
  return Array.isArray(list) ? list.map((item, index) => call(callback, [item, index])) : unknown;
}

function styleText(styles: Value): string {
  const declarations = [...fieldsOf(styles)].flatMap(([name, value]) => {
    if (!isPrimitive(value) || !value) return [];
    return `${name.includes('-') ? name : kebabCase(name)}: ${String(value)}`;
  });
  return declarations.join('; ');
}

/** A function that the file does not declare, by the name that it is called by. */
export function callByName(name: string, args: Value[], call: Call): Value {
  const [first, second, third] = args;
  switch (name) {
    case 'ifDefined':
    case 'live':
      return first;
    case 'unsafeHTML':
    case 'unsafeSVG':
      return typeof first === 'string' ? new Markup(first) : first;
    case 'classMap':
      return [...fieldsOf(first)].flatMap(([key, isOn]) => (isOn && isOn !== unknown ? key : [])).join(' ');
    case 'styleMap':
      return styleText(first);
    case 'map':
    case 'repeat':
      return mapped(first, args.at(-1), call);
    case 'when':
      return first === unknown ? unknown : (first ? second : third) && call(first ? second : third, []);
    case 'Object.assign':
      return new Map(args.flatMap((each) => [...fieldsOf(each)]));
    case 'document.createElement':
      return new Map([['localName', first]]);
    default:
      return unknown;
  }
}

export function callMethod(owner: Value, name: string, [first]: Value[], call: Call): Value {
  if (owner instanceof Closure && name === 'bind') return new Closure(owner.node, owner.scope);
  if (name === 'map') return mapped(owner, first, call);
  if (name === 'trim' && typeof owner === 'string') return owner.trim();
  if (name !== 'join' || !Array.isArray(owner) || !isPrimitive(first)) return unknown;
  const separators = owner.map((_, index) => (index ? String(first ?? ',') : ''));
  return joinText(separators, owner);
}
