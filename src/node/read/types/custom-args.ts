import type { ArgModel } from '../../../model/elements.js';
import { UserError } from '../../base/diagnostics.js';
import { shapeOfType } from './checked-shape.js';
import { constantValue, deprecationOf } from './class-facts.js';
import { keyOf, valueOfText } from './literals.js';
import { TypePrinter } from './print-type.js';
import { jsdocOf, jsdocTag, placeOfNode, tagText, ts, type TS } from './typescript.js';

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
  const [constructor] = (
    type.isClass() ? checker.getTypeOfSymbol(type.symbol) : type
  ).getConstructSignatures();
  return constructor ? parametersOf(checker, constructor) : propertiesOf(checker, type);
}

export function customArgs(checker: TS.TypeChecker, typeNode: TS.TypeNode): CustomArgs {
  const printer = new TypePrinter(checker, typeNode.getSourceFile().fileName);
  const types: Record<string, string> = {};
  const args = membersOf(checker, typeNode).map(
    ({ name, type, node, initializer, description, isRest }): ArgModel => {
      const defaultText =
        initializer?.getText() ??
        (isRest ? '[]' : node && tagText(jsdocTag(node, 'default', 'defaultValue')));
      const literal = initializer
        ? constantValue(checker, initializer)
        : defaultText && valueOfText(defaultText);
      const { optional, ...shape } = shapeOfType(checker, type, node);
      const mayBeUndefined = defaultText ? literal === undefined : optional;
      const shown = optional && !mayBeUndefined && !shape.nullable ? checker.getNonNullableType(type) : type;
      types[name] = printer.print(shown) + (mayBeUndefined && !optional ? ' | undefined' : '');
      const hasNaturalValue = ['boolean', 'number', 'string', 'enum'].includes(shape.kind);
      return {
        name,
        description,
        deprecated: node && deprecationOf(node),
        ...shape,
        optional: mayBeUndefined,
        type: (node as TS.ParameterDeclaration | undefined)?.type?.getText() ?? checker.typeToString(shown),
        default: literal,
        defaultText,
        required:
          !defaultText &&
          !optional &&
          !shape.nullable &&
          (!hasNaturalValue || !!(node && jsdocTag(node, 'required'))),
      };
    },
  );
  return { args, types, declarations: [...printer.declarations] };
}
