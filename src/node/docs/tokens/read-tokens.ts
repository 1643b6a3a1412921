import { dirname, resolve } from 'node:path';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { readText } from '../../base/read-text.js';
import type { OnBroken } from '../html/markdown-urls.js';
import { addCssTokens, followVariables } from './css-tokens.js';
import { dtcgTokens, type TokenFile } from './dtcg-tokens.js';
import { baseTheme, type DesignToken } from './token.js';

const remedy = 'Give plain CSS, or valid JSON.';

function reasonOf(error: unknown): string {
  const [diagnostic] = error instanceof UserError ? error.diagnostics : [];
  if (!diagnostic) return `${messageOf(error).replace('<css input>:', 'at ')}.`;
  const { line, column, message } = diagnostic;
  return line ? `at ${line}:${column}: ${message}` : message;
}

/** Each line of `list` is a path from the file `from`, or `THEME: PATH` for a file that is one theme. */
export function readTokens(list: string, from: string, onBroken: OnBroken): DesignToken[] {
  const fromCss = new Map<string, DesignToken>();
  const jsonFiles: TokenFile[] = [];
  for (const line of list.trim().split(/\s*\n\s*/)) {
    const [, theme = baseTheme, path = ''] = /^(?:([^:]+):\s+)?(.*)$/.exec(line) ?? [];
    const file = resolve(dirname(from), path);
    const isJson = /\.(json|tokens)$/i.test(path);
    const what = isJson ? 'token file' : 'stylesheet';
    if (!isFile(file)) {
      onBroken(from, path, `The ${what} "${path}" does not exist.`, 'Give its path from this file.');
      continue;
    }
    try {
      if (isJson) jsonFiles.push({ json: readJson(file, remedy), theme });
      else addCssTokens(readText(file), theme, fromCss);
    } catch (error) {
      onBroken(from, path, `The ${what} "${path}" cannot be read: ${reasonOf(error)}`, remedy);
    }
  }
  followVariables(fromCss);
  return [...fromCss.values(), ...dtcgTokens(jsonFiles)];
}
