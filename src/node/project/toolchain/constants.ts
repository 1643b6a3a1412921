import { join } from 'node:path';
import { parse } from 'dotenv';
import { compareText, isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Project } from '../project.js';

/** Code, by the expression that it replaces. */
export type Constants = Record<string, string>;

const publicPrefix = 'VITE_';

/** Later ones win, and the process's own variables win over them all. */
export const envFileNames = ['.env', '.env.local', '.env.production', '.env.production.local'];

function publicVariables(root: string): Record<string, string> {
  const files = envFileNames.map((name) => join(root, name)).filter(isFile);
  const all = Object.assign({}, ...files.map((file) => parse(readText(file))), process.env) as object;
  const entries = Object.entries(all).filter(([name]) => name.startsWith(publicPrefix));
  return Object.fromEntries(entries.sort(([a], [b]) => compareText(a, b)));
}

export function asConstants(define: Record<string, unknown> = {}): Constants {
  const codeOf = (value: unknown): string =>
    typeof value === 'string' ? value : (JSON.stringify(value) ?? 'undefined');
  return Object.fromEntries(Object.entries(define).map(([name, value]) => [name, codeOf(value)]));
}

/** The constants of a build without Vite. `dev` has the same, so that it shows what will be published. */
export function constantsOf({ root, config }: Project): Constants {
  const env = {
    BASE_URL: './',
    MODE: 'production',
    DEV: false,
    PROD: true,
    SSR: false,
    ...publicVariables(root),
  };
  const members = Object.entries(env)
    .filter(([name]) => /^\w+$/.test(name))
    .map(([name, value]) => [`import.meta.env.${name}`, JSON.stringify(value)]);
  return {
    'process.env.NODE_ENV': '"production"',
    'process.env': '{}',
    'import.meta.env': JSON.stringify(env),
    'import.meta.hot': 'undefined',
    ...Object.fromEntries(members),
    ...asConstants(config.define),
  };
}
