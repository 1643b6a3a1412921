import { dirname, resolve } from 'node:path';
import { compareText, isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { namesIn } from './css-variables.js';

const maxStylesheets = 200;
/** A theme sets at least one in this many of the variables. */
const atLeastOneIn = 5;
/** A stylesheet that sets this share of what the best one sets is as good. */
const nearlyAll = 0.9;

const cssComment = /\/\*.*?\*\//gs;
const importRule = /@(?:import|use|forward)\s*(?:url\()?['"]?([^'");\s]+)/g;
const sassInterpolation = /#\{[^}]*\}/g;
const documentSelector = /(^|[\s,;{(])(:root|html|body)\)?\s*[,{]/;
const variableDeclaration = /(?<![\w-])(--[\w-]+)\s*:/g;

/** The text of a stylesheet and of those that it imports, without comments. */
function withImports(entry: string): string {
  const files = new Set([entry]);
  let all = '';
  for (const file of files) {
    const css = readText(file).replace(cssComment, '');
    all += css;
    for (const path of namesIn(css, importRule)) {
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
  const blocks = css.replace(sassInterpolation, '').split('}');
  const onRoot = blocks.filter((block) => documentSelector.test(block));
  return new Set(namesIn(onRoot.join(), variableDeclaration).filter((name) => variables.has(name)));
}

export function variablesSetBy(file: string, variables: ReadonlySet<string>): Set<string> {
  return variablesSetIn(withImports(file), variables);
}

function appealOf(path: string): number {
  let appeal = 0;
  if (/light|default|standard/.test(path)) appeal += 2;
  if (/theme|token/.test(path)) appeal += 1;
  if (/dark|contrast|cdn\//.test(path)) appeal -= 2;
  return appeal;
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
  if (most === 0 || most < variables.size / atLeastOneIn) return undefined;
  return scored.find(({ sets }) => sets.size >= most * nearlyAll);
}
