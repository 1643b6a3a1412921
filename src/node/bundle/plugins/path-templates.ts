import { dirname, resolve } from 'node:path';
import { escapePath, globSync } from 'tinyglobby';

/** A template literal that starts with `./` or `../` and has a placeholder, in which one more template may lie. */
const nested = '`(?:[^`$]|\\$\\{[^`{}]*\\})*`';
const placeholder = `\\$\\{(?:[^\`{}]|${nested})*\\}`;
export const pathTemplate = `\`\\.\\.?/[^\`$\\n]*(?:${placeholder}[^\`$\\n]*)+\``;

export interface TemplateMatches {
  /** Where the files are looked for. */
  folder: string;
  /** Files, by the text that the template gives for them. */
  files: Map<string, string>;
}

/** The files that a template can name. A placeholder stands for a part of a name, and the extension must be fixed. */
export function matchTemplate(template: string, importer: string): TemplateMatches {
  const parts = template.slice(1, -1).split(new RegExp(placeholder));
  // What follows the extension is a query or a fragment.
  const last = parts.findLastIndex((part) => /\.\w+([?#].*)?$/.test(part));
  const [first = '', ...rest] = parts.slice(0, last + 1).map((part) => part.replace(/[?#].*/, ''));
  const start = first.slice(0, first.lastIndexOf('/') + 1);
  const folder = resolve(dirname(importer), start);
  if (!rest.length) return { folder, files: new Map() };

  const glob = [first.slice(start.length), ...rest]
    .map((part) => escapePath(part))
    .join('*')
    .replace(/\*+/g, '*');
  // TypeScript is imported by the name that it compiles to.
  const paths = globSync([glob, glob.replace(/\.js$/, '.ts')], {
    expandDirectories: false,
    cwd: folder,
    ignore: ['**/*.d.ts'],
  }).sort();
  const nameOf = (path: string): string =>
    start + (glob.endsWith('.js') ? path.replace(/\.ts$/, '.js') : path);
  const files = paths.map((path) => [nameOf(path), resolve(folder, path)] as const);
  return { folder, files: new Map(files.filter(([, file]) => file !== importer)) };
}
