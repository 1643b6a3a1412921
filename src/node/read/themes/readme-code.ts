// What a package's README tells its users to write. It is untrusted: only names and plain attributes are taken from it.
import { escapeRegExp } from '../../base/escape.js';
import { namesIn } from './css-variables.js';

const codeBlock = /^```[^\n]*\n([^]*?)^```/gm;
const importForEffect = /^\s*import\s*['"]([^'"]+)['"]/gm;
const namedImport = /^\s*import\s*\{([^}]*)\}\s*from\s*['"]([^'"]+)['"]/gm;
/** An attribute whose value is a word or a colour. */
const plainAttribute = /\s([a-z][a-z-]*)="([\w #-]*)"/g;
const notASetting = /^(id|class|style|dir|lang|slot|on.*)$/;

export function codeBlocksOf(readme: string): string[] {
  return namesIn(readme, codeBlock);
}

export function importsForEffect(code: string): string[] {
  return namesIn(code, importForEffect);
}

/** The specifier of each name that the code imports. */
export function importedNames(code: string): Map<string, string> {
  return new Map(
    [...code.matchAll(namedImport)].flatMap(([, names = '', specifier = '']) =>
      names.split(',').map((name) => [name.trim(), specifier] as const),
    ),
  );
}

/** The settings in the first example of a tag that has any. */
export function attributesOf(tag: string, readme: string): Record<string, string> {
  const start = new RegExp(`<${escapeRegExp(tag)}\\s[^<>]*`).exec(codeBlocksOf(readme).join('\n'))?.[0] ?? '';
  const pairs = [...start.matchAll(plainAttribute)].map(
    ([, name = '', value = '']) => [name, value] as const,
  );
  return Object.fromEntries(pairs.filter(([name]) => !notASetting.test(name)));
}
