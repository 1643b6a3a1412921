import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { ancestorsOf, isFile } from './paths.js';
import { readJson } from './read-json.js';

export interface PackageJson {
  name?: string;
  version?: string;
  private?: boolean;
  type?: string;
  source?: string;
  main?: string;
  module?: string;
  exports?: unknown;
  files?: string[];
  sideEffects?: boolean | string[];
  customElements?: string;
  workspaces?: string[] | { packages?: string[] };
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
  optionalDependencies?: Record<string, string>;
}

export function readPackageJson(folder: string): PackageJson {
  const file = join(folder, 'package.json');
  if (!isFile(file)) return {};
  return (readJson(file, 'Mend the file.') as PackageJson | null) || {};
}

export function nearestPackageFolder(from: string): string | undefined {
  return [...ancestorsOf(from)].find((folder) => isFile(join(folder, 'package.json')));
}

/** Looks in `node_modules` directly, because an exports map may hide package.json and the manifest. */
export function findPackage(name: string, from: string): string | undefined {
  const folders = [...ancestorsOf(from)].map((folder) => join(folder, 'node_modules', name));
  const found = folders.find((folder) => isFile(join(folder, 'package.json')));
  return found ? realpathSync(found) : undefined;
}

/** `@scope/name/a/b.js` gives `@scope/name` and `a/b.js`. */
export function splitSpecifier(specifier: string): { name: string; subpath: string } {
  const [, name = specifier, subpath = ''] = /^((?:@[^/]+\/)?[^/]+)\/?(.*)$/.exec(specifier) ?? [];
  return { name, subpath };
}
