import { ts, type TS } from '../../../read/types/typescript.js';

/** A function of a constant's name and one that makes its value, which compiled code calls. */
export const constantGuard = '__tagbookConstant';
/** What `import.meta` becomes. */
export const importMeta = '__tagbookImportMeta';

/** A constant whose value cannot be made, as when it reads `document`, must not cost the rest of its module. */
function guardConstants(context: TS.TransformationContext): TS.Transformer<TS.SourceFile> {
  const { factory } = context;
  const guarded = (name: string, value: TS.Expression): TS.Expression =>
    factory.createCallExpression(factory.createIdentifier(constantGuard), undefined, [
      factory.createStringLiteral(name),
      factory.createArrowFunction(undefined, undefined, [], undefined, undefined, value),
    ]);
  const visit = (node: TS.Node): TS.Node => {
    if (ts.isVariableStatement(node) || ts.isVariableDeclarationList(node))
      return ts.visitEachChild(node, visit, context);
    if (!ts.isVariableDeclaration(node) || !ts.isIdentifier(node.name)) return node;
    // A function keeps its name only where it is assigned directly.
    if (!node.initializer || ts.isFunctionLike(node.initializer)) return node;
    return factory.updateVariableDeclaration(
      node,
      node.name,
      undefined,
      undefined,
      guarded(node.name.text, node.initializer),
    );
  };
  return (source) => ts.visitEachChild(source, visit, context);
}

function replaceImportMeta(context: TS.TransformationContext): TS.Transformer<TS.SourceFile> {
  const visit = (node: TS.Node): TS.Node =>
    ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword
      ? context.factory.createIdentifier(importMeta)
      : ts.visitEachChild(node, visit, context);
  return (source) =>
    source.text.includes('import.meta') ? ts.visitEachChild(source, visit, context) : source;
}

/**
 * JavaScript, TypeScript or JSX as CommonJS. TypeScript compiles it, because its output reads an import only where it
 * is used, so a module that a page does not need is never run.
 */
export function compileScript(code: string, file: string): string {
  const compilerOptions: TS.CompilerOptions = {
    module: ts.ModuleKind.CommonJS,
    // Without native `async`, every promise comes from the global `Promise`, which the sandbox replaces.
    target: ts.ScriptTarget.ES2016,
    jsx: ts.JsxEmit.ReactJSXDev,
    esModuleInterop: false,
    experimentalDecorators: true,
  };
  // An `.mjs` file would stay an ES module.
  const fileName = file.replace(/\.[mc]([jt]s)$/, '.$1');
  const transformers = { before: [replaceImportMeta, guardConstants] };
  return ts.transpileModule(code, { fileName, compilerOptions, transformers }).outputText;
}
