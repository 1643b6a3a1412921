import { dirname, resolve } from 'node:path';
import { compareText, isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { namesIn } from './css-variables.js';

const maxStylesheets = 200;

/** The text of a stylesheet and of those that it imports, without comments. */
function withImports(entry: string): string {
  const files = new Set([entry]);
  let all = '';
  for (const file of files) {
    const css = readText(file).replace(/\/\*.*?\*\//gs, '');
    all += css;
    for (const path of namesIn(css, /@(?:import|use|forward)\s*(?:url\()?['"]?([^'");\s]+)/g)) {
      // Sass lets the extension and a partial's underscore be left out.
      const forms = [path, `${path}.scss`, `${path.replace(/[^/]*$/, '_$&')}.scss`];
      const imported = forms.map((each) => resolve(dirname(file), each)).find(isFile);
      if (imported) files.add(imported);
    }
  }
  return all;
}

/** Which of the variables CSS sets on the document, with no class or attribute to switch it on. */
export function variablesSetIn(css: string, variables: ReadonlySet<string>): Set<string> {
  const blocks = css.replace(/#\{[^}]*\}/g, '').split('}');
  const onRoot = blocks.filter((block) => /(^|[\s,;{(])(:root|html|body)\)?\s*[,{]/.test(block));
  return new Set(namesIn(onRoot.join(), /(?<![\w-])(--[\w-]+)\s*:/g).filter((name) => variables.has(name)));
}

export function variablesSetBy(file: string, variables: ReadonlySet<string>): Set<string> {
  return variablesSetIn(withImports(file), variables);
}

function appealOf(path: string): number {
  const isDefault = /light|default|standard/.test(path);
  const isVariant = /dark|contrast|cdn\//.test(path);
  return Number(isDefault) * 2 - Number(isVariant) * 2 + Number(/theme|token/.test(path));
}

/** Those whose names are likeliest for a default theme come first. */
export function byAppeal(paths: string[]): string[] {
  return paths.toSorted((a, b) => appealOf(b) - appealOf(a) || a.length - b.length || compareText(a, b));
}

/** Of the stylesheets that set nearly the most of the variables, the one with the likeliest name. */
export function chooseStylesheet(
  folder: string,
  paths: string[],
  variables: ReadonlySet<string>,
): { file: string; sets: Set<string> } | undefined {
  const scored = byAppeal(paths)
    .slice(0, maxStylesheets)
    .map((path) => resolve(folder, path))
    .map((file) => ({ file, sets: variablesSetBy(file, variables) }));
  const most = Math.max(0, ...scored.map(({ sets }) => sets.size));
  return most && most >= variables.size / 5 ? scored.find(({ sets }) => sets.size >= most * 0.9) : undefined;
}
