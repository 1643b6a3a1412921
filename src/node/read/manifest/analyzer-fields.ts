// Corrects the fields that the analyzer lists for a class or a mixin.
import { hasInternalDecorator } from '../types/class-facts.js';
import { keyOf } from '../types/literals.js';
import { ts, type TS } from '../types/typescript.js';
import { objectsOf, type Loose } from './manifest.js';

function hasStateOption(options: TS.Node | undefined): boolean {
  if (!options || !ts.isObjectLiteralExpression(options)) return false;
  return options.properties
    .filter(ts.isPropertyAssignment)
    .some(
      ({ name, initializer }) => keyOf(name) === 'state' && initializer.kind === ts.SyntaxKind.TrueKeyword,
    );
}

/** The entries of `static properties`, as a field or as a getter. */
function staticProperties({ members }: TS.ClassLikeDeclaration): TS.PropertyAssignment[] {
  return members.flatMap((member) => {
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    if (!isStatic || keyOf(member.name) !== 'properties') return [];
    const value = ts.isGetAccessor(member)
      ? member.body?.statements.find(ts.isReturnStatement)?.expression
      : (member as TS.PropertyDeclaration).initializer;
    return value && ts.isObjectLiteralExpression(value)
      ? value.properties.filter(ts.isPropertyAssignment)
      : [];
  });
}

function hasStateDecorator(member: TS.ClassElement): boolean {
  const decorators = ts.canHaveDecorators(member) ? (ts.getDecorators(member) ?? []) : [];
  return decorators.some(
    ({ expression }) => ts.isCallExpression(expression) && hasStateOption(expression.arguments[0]),
  );
}

/** The analyzer gives a property with `state: true` an attribute, which it does not have. */
function markState(doc: Loose, node: TS.ClassLikeDeclaration): void {
  // The type checker reads a class's decorators. It cannot see a mixin's where the mixin hides its class behind a cast.
  const isState = (member: TS.ClassElement): boolean =>
    hasStateDecorator(member) || (doc.kind === 'mixin' && hasInternalDecorator(member));
  const declarations = [
    ...staticProperties(node).filter(({ initializer }) => hasStateOption(initializer)),
    ...node.members.filter(isState),
  ];
  const names = new Set<unknown>(declarations.map(({ name }) => name?.getText()));
  if (!names.size) return;
  doc.attributes = objectsOf(doc.attributes).filter(({ fieldName }) => !names.has(fieldName));
  for (const field of objectsOf(doc.members).filter(({ name }) => names.has(name))) {
    field.internal = true;
    delete field.attribute;
  }
}

/** The names in each `this.name = …` that a constructor runs. */
function assignedBy(node: TS.Node): string[] {
  if (ts.isExpressionStatement(node)) return assignedBy(node.expression);
  if (!ts.isBinaryExpression(node)) return [];
  const { left, right, operatorToken } = node;
  if (operatorToken.kind === ts.SyntaxKind.CommaToken) return [...assignedBy(left), ...assignedBy(right)];
  const isOwn = ts.isPropertyAccessExpression(left) && left.expression.kind === ts.SyntaxKind.ThisKeyword;
  return isOwn ? [left.name.text] : [];
}

/** The analyzer takes any `a.b = c` in a constructor for a field, as in `this.style.display = 'block'`. */
function dropImaginedFields(doc: Loose, node: TS.ClassLikeDeclaration): void {
  const statements = node.members
    .filter(ts.isConstructorDeclaration)
    .flatMap(({ body }) => body?.statements ?? []);
  if (!statements.length) return;
  const declared = [...node.members, ...staticProperties(node)].map(({ name }) => name?.getText());
  const comment = node.getFullText().slice(0, node.getLeadingTriviaWidth());
  const inComment = comment.match(/@prop(erty)?\b.*/g)?.flatMap((line) => line.match(/[\w$]+/g) ?? []) ?? [];
  const names = new Set<unknown>([...declared, ...inComment, ...statements.flatMap(assignedBy)]);
  doc.members = objectsOf(doc.members).filter(
    ({ name, attribute, description }) => name && (names.has(name) || attribute || description),
  );
}

export function correctFields(doc: Loose, node: TS.ClassLikeDeclaration): void {
  markState(doc, node);
  dropImaginedFields(doc, node);
}
