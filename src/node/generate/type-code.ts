import type { ValueShape } from '../../model/elements.js';
import { literal } from '../base/escape.js';
import { keyOf } from '../read/types/literals.js';
import { parseType } from '../read/types/type-text.js';
import { ts, type TS } from '../read/types/typescript.js';

/** The type of an arg whose class cannot be imported or does not declare it. */
export function typeOfShape(shape: ValueShape): string {
  const plain: Record<string, string> = { date: 'Date', function: '((...args: never[]) => unknown)' };
  const open = shape.open ? [`(${shape.open} & {})`] : [];
  const base =
    shape.kind === 'enum'
      ? [...(shape.options ?? []).map(literal), ...open].join(' | ') || 'string'
      : shape.kind === 'array'
        ? `ReadonlyArray<${shape.items ? typeOfShape(shape.items) : 'unknown'}>`
        : (plain[shape.kind] ?? shape.kind);
  return [base, shape.nullable && 'null', shape.optional && 'undefined'].filter(Boolean).join(' | ');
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

/**
 * An event's type from its text in the manifest. A name that is neither global nor importable becomes
 * `unknown`, because the generated file must compile whatever the manifest says.
 */
export function typeOfEvent(
  text: string | undefined,
  importOf: (name: string) => string | undefined,
): string {
  const print = (node: TS.TypeNode | undefined): string => {
    if (!node) return 'unknown';
    if (ts.isUnionTypeNode(node)) return node.types.map(print).join(' | ');
    if (ts.isParenthesizedTypeNode(node)) return print(node.type);
    if (ts.isArrayTypeNode(node)) return `Array<${print(node.elementType)}>`;
    if (ts.isTypeLiteralNode(node)) {
      const fields = node.members.filter(ts.isPropertySignature).flatMap((field) => {
        const key = ts.isPrivateIdentifier(field.name) ? undefined : keyOf(field.name);
        return key === undefined ? [] : [[key, field] as const];
      });
      return `{ ${[...new Map(fields).values()].map((each) => `${each.name.getText()}${each.questionToken ? '?' : ''}: ${print(each.type)}`).join('; ')} }`;
    }
    if (!ts.isTypeReferenceNode(node)) {
      return ts.isLiteralTypeNode(node) ||
        /^(string|number|boolean|object|undefined|void)$/.test(node.getText())
        ? node.getText()
        : 'unknown';
    }
    const name = node.typeName.getText();
    const imported = importOf(name);
    if (imported || !globalTypes.test(name)) return imported ?? 'unknown';
    const arity = arities[name];
    if (!arity || (name === 'CustomEvent' && !node.typeArguments)) return name;
    const given = Array.from({ length: arity }, (_, index) =>
      name === 'Record' && !index ? 'string' : print(node.typeArguments?.[index]),
    );
    return `${name}<${given.join(', ')}>`;
  };
  const node = text ? parseType(text) : undefined;
  const printed = print(node);
  if (printed === 'unknown') return 'CustomEvent';
  // Manifests give either the event's type or that of its `detail`.
  return /^\w*Event\b/.test(text ?? '') ? printed : `CustomEvent<${printed}>`;
}
