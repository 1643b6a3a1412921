// What a library's published files say, read without Tagbook's reader.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import ts from 'typescript';

function filesOf(folders: string[], glob: string): string[] {
  return folders
    .flatMap((cwd) => globSync(glob, { cwd, absolute: true, ignore: ['node_modules/**'] }))
    .sort();
}

/** Every name with a dash that the manifests give as a tag. */
export function listedTags(folders: string[]): string[] {
  const names = folders.flatMap((folder) => {
    const { customElements } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = [customElements ?? '-', 'custom-elements.json']
      .map((path) => join(folder, path))
      .find(existsSync);
    if (!file) return [];
    const { modules = [], tags = [] } = JSON.parse(readFileSync(file, 'utf8'));
    const ofModule = ({ declarations = [], exports = [] }) => [
      ...declarations.map(({ tagName }) => tagName),
      ...exports.filter(({ kind }) => kind === 'custom-element-definition').map(({ name }) => name),
    ];
    return [...tags.map(({ name }) => name), ...modules.flatMap(ofModule)];
  });
  return [...new Set(names.filter((name) => /^[a-z]\w*(-\w+)+$/.test(name ?? '')))];
}

/** The tags that some script ends a string with, whole or after a `${prefix}`. It errs towards "exists". */
export function tagsInCode(folders: string[], tags: string[]): string[] {
  const files = tags.length ? filesOf(folders, '**/*.js') : [];
  const scripts = files.map((file) => readFileSync(file, 'utf8'));
  return tags.filter((tag) => {
    const pattern = new RegExp(`(['"\`]${tag}|\\}${tag.slice(tag.indexOf('-'))})['"\`]`);
    return scripts.some((code) => pattern.test(code));
  });
}

function kindOf({ flags }: ts.Type): string {
  if (flags & ts.TypeFlags.BooleanLike) return 'boolean';
  if (flags & ts.TypeFlags.NumberLike) return 'number';
  if (flags & ts.TypeFlags.StringLike) return 'string';
  return flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ? 'any' : 'object';
}

/** Asks a stock TypeScript program about a property of a class in the packages' `.d.ts` files. */
export function declaredTypes(folders: string[], classNames: string[]) {
  const pattern = new RegExp(`\\bclass (${classNames.join('|')})\\b`);
  const roots = filesOf(folders, '**/*.d.ts').filter((file) => pattern.test(readFileSync(file, 'utf8')));
  const program = ts.createProgram(roots, { strict: true, module: ts.ModuleKind.Preserve, types: [] });
  const checker = program.getTypeChecker();
  const classes = roots.flatMap((file) =>
    program.getSourceFile(file).statements.filter(ts.isClassDeclaration),
  );

  return (className: string, name: string) => {
    const [symbol] = classes
      .filter((node) => node.name?.text === className)
      .flatMap((node) => checker.getTypeAtLocation(node).getProperty(name) ?? []);
    if (!symbol) return undefined;
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    const parts = type.isUnion() ? type.types : [type];
    const modifiers = symbol.valueDeclaration ? ts.getCombinedModifierFlags(symbol.valueDeclaration) : 0;
    return {
      isPrivate: !!(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier),
      kinds: [...new Set(parts.map(kindOf))].filter((kind) => kind !== 'any'),
      options: parts.every((part) => part.isStringLiteral()) ? parts.map((part) => part.value) : undefined,
    };
  };
}
