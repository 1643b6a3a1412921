import type { ArgModel, Json } from '../../../model/elements.js';
import { UserError } from '../../base/diagnostics.js';
import { shapeOfType } from './checked-shape.js';
import { constantValue } from './class-facts.js';
import { keyOf, valueOfText } from './literals.js';
import { TypePrinter } from './print-type.js';
import { deprecationOf, jsdocOf, jsdocTag, placeOfNode, tagText, ts, type TS } from './typescript.js';

/** The args of a story file that uses `MetaWithArgs`. */
export interface CustomArgs {
  args: ArgModel[];
  /** Each arg's type, written for the generated file. */
  types: Record<string, string>;
  declarations: string[];
}

interface Member {
  name: string;
  type: TS.Type;
  node: TS.Node | undefined;
  initializer?: TS.Expression;
  description?: string;
  isRest?: boolean;
}

/** The kinds that have an obvious value to start from, so that a story need not give one. */
const kindsWithNaturalValue = ['boolean', 'number', 'string', 'enum'];

function propertiesOf(checker: TS.TypeChecker, type: TS.Type): Member[] {
  return checker
    .getNonNullableType(type)
    .getProperties()
    .map((property) => {
      const node = property.declarations?.[0];
      return {
        name: property.name,
        type: checker.getTypeOfSymbol(property),
        node,
        description: node && jsdocOf(node),
      };
    });
}

function parametersOf(checker: TS.TypeChecker, signature: TS.Signature): Member[] {
  return signature.parameters.flatMap((parameter): Member[] => {
    const node = parameter.valueDeclaration as TS.ParameterDeclaration;
    const type = checker.getTypeAtLocation(node);
    if (ts.isObjectBindingPattern(node.name)) {
      const { elements } = node.name;
      return propertiesOf(checker, type).map((member) => ({
        ...member,
        initializer: elements.find((each) => keyOf(each.propertyName ?? each.name) === member.name)
          ?.initializer,
      }));
    }
    if (ts.isArrayBindingPattern(node.name)) {
      return node.name.elements.filter(ts.isBindingElement).map((element) => {
        const { name, initializer } = element;
        return { name: name.getText(), type: checker.getTypeAtLocation(name), node: element, initializer };
      });
    }
    const description = jsdocOf(node) ?? tagText(ts.getJSDocParameterTags(node)[0])?.replace(/^- /, '');
    return [
      {
        name: parameter.name,
        type,
        node,
        initializer: node.initializer,
        description,
        isRest: !!node.dotDotDotToken,
      },
    ];
  });
}

function membersOf(checker: TS.TypeChecker, node: TS.TypeNode): Member[] {
  const type = checker.getTypeFromTypeNode(node);
  if (!(type.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) {
    throw new UserError({
      code: 'args-type',
      ...placeOfNode(node),
      message: `Args cannot be read from "${node.getText()}".`,
      remedy: 'Name an interface, an object type or a class, and check that its import resolves.',
    });
  }
  const constructorType = type.isClass() ? checker.getTypeOfSymbol(type.symbol) : type;
  const [constructor] = constructorType.getConstructSignatures();
  return constructor ? parametersOf(checker, constructor) : propertiesOf(checker, type);
}

/** The default as it is written, and its value if that is a constant. */
function defaultOf(
  checker: TS.TypeChecker,
  { node, initializer, isRest }: Member,
): { text?: string; value?: Json } {
  if (initializer) return { text: initializer.getText(), value: constantValue(checker, initializer) };
  if (isRest) return { text: '[]', value: [] };
  const text = node && tagText(jsdocTag(node, 'default', 'defaultValue'));
  return text ? { text, value: valueOfText(text) } : {};
}

function readMember(
  checker: TS.TypeChecker,
  printer: TypePrinter,
  member: Member,
): { arg: ArgModel; printedType: string } {
  const { name, type, node, description } = member;
  const initial = defaultOf(checker, member);
  const { optional, ...shape } = shapeOfType(checker, type, node);
  // An arg with a constant default always has a value. One with any other default starts without one.
  const mayBeUndefined = initial.text ? initial.value === undefined : optional;
  const shown = optional && !mayBeUndefined && !shape.nullable ? checker.getNonNullableType(type) : type;
  const printedType = printer.print(shown) + (mayBeUndefined && !optional ? ' | undefined' : '');
  const mayBeLeftOut = !!initial.text || optional || shape.nullable;
  const isMarkedRequired = !!node && !!jsdocTag(node, 'required');
  const arg: ArgModel = {
    name,
    description,
    deprecated: node && deprecationOf(node),
    ...shape,
    optional: mayBeUndefined,
    type: (node as TS.ParameterDeclaration | undefined)?.type?.getText() ?? checker.typeToString(shown),
    default: initial.value,
    defaultText: initial.text,
    required: !mayBeLeftOut && (isMarkedRequired || !kindsWithNaturalValue.includes(shape.kind)),
  };
  return { arg, printedType };
}

export function customArgs(checker: TS.TypeChecker, typeNode: TS.TypeNode): CustomArgs {
  const printer = new TypePrinter(checker, typeNode.getSourceFile().fileName);
  const members = membersOf(checker, typeNode).map((member) => readMember(checker, printer, member));
  return {
    args: members.map(({ arg }) => arg),
    types: Object.fromEntries(members.map(({ arg, printedType }) => [arg.name, printedType])),
    declarations: [...printer.declarations],
  };
}
