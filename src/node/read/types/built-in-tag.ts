import { keyOf } from './literals.js';
import { ts, type TS } from './typescript.js';

/** The `button` of `define('x-y', Name, { extends: 'button' })`, where the class's own file has that call. */
export function extendedTag(source: TS.SourceFile, className: string): string | undefined {
  if (!/\bextends['"]?\s*:/.test(source.text)) return undefined;
  const visit = (node: TS.Node): string | undefined => {
    const [, definedClass, options] = ts.isCallExpression(node) ? node.arguments : [];
    const isDefinition =
      definedClass?.getText() === className && options && ts.isObjectLiteralExpression(options);
    if (!isDefinition) return ts.forEachChild(node, visit);
    const option = options.properties
      .filter(ts.isPropertyAssignment)
      .find(({ name }) => keyOf(name) === 'extends');
    const tag = option && ts.isStringLiteralLike(option.initializer) ? option.initializer.text : '';
    return /^[a-z][a-z\d]*$/.test(tag) ? tag : undefined;
  };
  return visit(source);
}
