import { readText } from '../base/read-text.js';
import type { GeneratorDeclaration } from '../project/config/generator.js';
import { keyOf } from '../read/types/literals.js';
import { jsdocTag, parseSource, placeOfNode, tagText, ts, type TS } from '../read/types/typescript.js';

function kindOf(node: TS.Node): GeneratorDeclaration['kind'] | undefined {
  if (ts.isClassDeclaration(node)) return 'class';
  if (ts.isPropertyDeclaration(node) || ts.isAccessor(node) || ts.isPropertySignature(node))
    return 'property';
  if (ts.isMethodDeclaration(node)) return 'method';
  if (ts.isFunctionDeclaration(node)) return 'function';
  if (ts.isVariableDeclaration(node)) return 'variable';
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isEnumDeclaration(node)
    ? 'type'
    : undefined;
}

export function taggedDeclarations(file: string, tagName: string): GeneratorDeclaration[] {
  const text = readText(file);
  const found: GeneratorDeclaration[] = [];
  const visit = (node: TS.Node): void => {
    const kind = kindOf(node);
    const tag = kind && jsdocTag(node, tagName);
    if (kind && tag) {
      const nameNode = ts.getNameOfDeclaration(node as TS.Declaration);
      const { line = 1, column = 1 } = placeOfNode(nameNode ?? node);
      const className = ts.isClassLike(node.parent) ? node.parent.name?.text : undefined;
      found.push({
        name: keyOf(nameNode) ?? 'default',
        kind,
        className,
        text: tagText(tag) ?? '',
        file,
        line,
        column,
      });
    }
    ts.forEachChild(node, visit);
  };
  if (text.includes(`@${tagName}`)) visit(parseSource(file, text));
  return found;
}
