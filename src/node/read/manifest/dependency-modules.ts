import { dirname } from 'node:path';
import { findPackage, readPackageJson, splitSpecifier } from '../../base/packages.js';
import { readJson } from '../../base/read-json.js';
import { objectOf, objectsOf, type Loose } from './manifest.js';
import { manifestFileOf } from './read-manifest.js';

/** For `dependencies: true`: the modules in the manifests of the packages that the sources import, and of theirs. */
export function dependencyModules(texts: Map<string, string>): Loose[] {
  const folders = new Set<string>();
  const add = (specifier: string, from: string): void => {
    const folder = findPackage(splitSpecifier(specifier).name, from);
    if (folder) folders.add(folder);
  };
  for (const [file, text] of texts)
    for (const [, specifier] of text.matchAll(/\b(?:from|import)\s*['"]([^'".][^'"]*)['"]/g))
      if (specifier) add(specifier, dirname(file));
  const modules: Loose[] = [];
  // The loop also visits the folders that it adds.
  for (const folder of folders) {
    const file = manifestFileOf(folder);
    if (!file) continue;
    modules.push(...objectsOf(objectOf(readJson(file, 'Install the package again.')).modules));
    for (const name of Object.keys(readPackageJson(folder).dependencies ?? {})) add(name, folder);
  }
  return modules;
}
