import type { ValueShape } from '../../model/elements.js';
import { literal } from '../base/escape.js';
import { keyOf } from '../read/types/literals.js';
import { parseType } from '../read/types/type-text.js';
import { ts, type TS } from '../read/types/typescript.js';

function typeOfKind({ kind, options = [], open, items }: ValueShape): string {
  if (kind === 'date') return 'Date';
  if (kind === 'function') return '((...args: never[]) => unknown)';
  if (kind === 'array') return `ReadonlyArray<${items ? typeOfShape(items) : 'unknown'}>`;
  if (kind !== 'enum') return kind;
  const members = options.map(literal);
  if (open) members.push(`(${open} & {})`);
  return members.join(' | ') || 'string';
}

/** The type of an arg whose class cannot be imported or does not declare it. */
export function typeOfShape(shape: ValueShape): string {
  return [typeOfKind(shape), shape.nullable && 'null', shape.optional && 'undefined']
    .filter(Boolean)
    .join(' | ');
}

const globalTypes =
  /^(Array|ReadonlyArray|Record|Partial|Date|Error|Map|Set|File|FileList|Node|Element|HTMLElement|(Custom|Mouse|Pointer|Keyboard|Focus|Input|Touch|Drag|Submit|Animation|Transition)?Event)$/;
/** How many type arguments each takes. */
const arities: Record<string, number> = {
  Array: 1,
  ReadonlyArray: 1,
  Partial: 1,
  Set: 1,
  CustomEvent: 1,
  Record: 2,
  Map: 2,
};

const keywordTypes = /^(string|number|boolean|object|undefined|void)$/;

/** Gives the code by which the generated file can name a type, if it can. */
type ImportOf = (name: string) => string | undefined;

function printObject({ members }: TS.TypeLiteralNode, importOf: ImportOf): string {
  // By name, because a field that is listed twice would not compile.
  const fields = new Map<string, string>();
  for (const { name, questionToken, type } of members.filter(ts.isPropertySignature)) {
    const key = keyOf(name);
    if (key !== undefined)
      fields.set(key, `${name.getText()}${questionToken ? '?' : ''}: ${print(type, importOf)}`);
  }
  return `{ ${[...fields.values()].join('; ')} }`;
}

function printReference({ typeName, typeArguments }: TS.TypeReferenceNode, importOf: ImportOf): string {
  const name = typeName.getText();
  const imported = importOf(name);
  if (imported) return imported;
  if (!globalTypes.test(name)) return 'unknown';
  const arity = arities[name];
  if (!arity || (name === 'CustomEvent' && !typeArguments)) return name;
  const given = Array.from({ length: arity }, (_, index) => print(typeArguments?.[index], importOf));
  // `unknown` cannot be a key.
  if (name === 'Record') given[0] = 'string';
  return `${name}<${given.join(', ')}>`;
}

function print(node: TS.TypeNode | undefined, importOf: ImportOf): string {
  if (!node) return 'unknown';
  if (ts.isUnionTypeNode(node)) return node.types.map((member) => print(member, importOf)).join(' | ');
  if (ts.isParenthesizedTypeNode(node)) return print(node.type, importOf);
  if (ts.isArrayTypeNode(node)) return `Array<${print(node.elementType, importOf)}>`;
  if (ts.isTypeLiteralNode(node)) return printObject(node, importOf);
  if (ts.isTypeReferenceNode(node)) return printReference(node, importOf);
  return ts.isLiteralTypeNode(node) || keywordTypes.test(node.getText()) ? node.getText() : 'unknown';
}

/**
 * An event's type from its text in the manifest. A name that is neither global nor importable becomes
 * `unknown`, because the generated file must compile whatever the manifest says.
 */
export function typeOfEvent(text: string | undefined, importOf: ImportOf): string {
  if (!text) return 'CustomEvent';
  const printed = print(parseType(text), importOf);
  if (printed === 'unknown') return 'CustomEvent';
  // Manifests give either the event's type or that of its `detail`.
  return /^\w*Event\b/.test(text) ? printed : `CustomEvent<${printed}>`;
}
