import { join } from 'node:path';
import { parse } from 'dotenv';
import { compareText, isFile } from '../base/paths.js';
import { readText } from '../base/read-text.js';

/** Later ones win, and the process's own variables win over them all. */
export const envFileNames = ['.env', '.env.local', '.env.production', '.env.production.local'];

/** Only variables with a prefix that marks them as public may reach the site. */
export function envVariables(root: string, prefix: string): Record<string, string> {
  const files = envFileNames.map((name) => join(root, name)).filter(isFile);
  const all = Object.assign({}, ...files.map((file) => parse(readText(file))), process.env) as object;
  const entries = Object.entries(all).filter(([name]) => name.startsWith(prefix));
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}
