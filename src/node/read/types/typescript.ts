import { createRequire } from 'node:module';
import type TS from 'typescript';
import { placeAt, UserError, type Place } from '../../base/diagnostics.js';

const analyzerFile = createRequire(import.meta.url).resolve('@custom-elements-manifest/analyzer');

/** The analyzer's copy. The user's may lack the compiler API, and a second copy takes a second to load. */
export const ts = createRequire(analyzerFile)('typescript') as typeof TS;

export type { TS };

export function parseSource(name: string, text: string, withJsdoc = true): TS.SourceFile {
  const jsDocParsingMode = withJsdoc ? ts.JSDocParsingMode.ParseAll : ts.JSDocParsingMode.ParseNone;
  return ts.createSourceFile(name, text, { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode }, true);
}

export function syntaxErrorsOf(source: TS.SourceFile): readonly TS.DiagnosticWithLocation[] {
  return (source as { parseDiagnostics?: TS.DiagnosticWithLocation[] }).parseDiagnostics ?? [];
}

export function assertNoSyntaxError(file: string, source: TS.SourceFile): void {
  const [error] = syntaxErrorsOf(source);
  if (!error) return;
  throw new UserError({
    code: 'syntax-error',
    ...placeAt(file, source.text, error.start),
    message: `Syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`,
    remedy: 'Mend the syntax at this place, or leave the file out with `exclude` in tagbook.config.ts.',
  });
}

export function placeOfNode(node: TS.Node, file = node.getSourceFile().fileName): Place {
  return placeAt(file, node.getSourceFile().text, node.getStart());
}

/** The text of the JSDoc comment on a node, without its tags. */
export function jsdocOf(node: TS.Node): string | undefined {
  const comment = (node as { jsDoc?: TS.JSDoc[] }).jsDoc?.at(-1)?.comment;
  return ts.getTextOfJSDocComment(comment)?.trim() || undefined;
}

export function jsdocTag(node: TS.Node, ...names: string[]): TS.JSDocTag | undefined {
  return ts.getJSDocTags(node).find((tag) => names.includes(tag.tagName.text));
}

export function tagText(tag: TS.JSDocTag | undefined): string | undefined {
  return ts.getTextOfJSDocComment(tag?.comment)?.trim() || undefined;
}

export function deprecationOf(node: TS.Node): string | true | undefined {
  const tag = jsdocTag(node, 'deprecated');
  if (!tag) return undefined;
  return tagText(tag) ?? true;
}
