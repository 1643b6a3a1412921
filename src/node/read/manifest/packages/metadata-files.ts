import { resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { UserError } from '../../../base/diagnostics.js';
import { readPackageJson } from '../../../base/packages.js';
import { compareText, isFile, isInside } from '../../../base/paths.js';
import { readJson } from '../../../base/read-json.js';
import type { Dialect } from '../dialect.js';
import { objectOf, textOf, type Loose } from '../manifest.js';

/** A JSON file of a package that is not its manifest. One that cannot be read gives way to the other sources. */
export function optionalJson(file: string): Loose {
  try {
    return isFile(file) ? objectOf(readJson(file, '')) : {};
  } catch (error) {
    if (error instanceof UserError) return {};
    throw error;
  }
}

/** The files inside the package that a value of its package.json names. */
export function declaredFiles(folder: string, value: unknown): string[] {
  const paths = [value].flat().flatMap((path) => textOf(path) ?? []);
  return paths.map((path) => resolve(folder, path)).filter((file) => isInside(folder, file) && isFile(file));
}

/** Finds a package's JSON files that describe elements. Few packages declare them, so they are told by name and shape. */
export class MetadataFiles {
  private readonly files: string[];

  constructor(private readonly folder: string) {
    const options = { cwd: folder, deep: 3, absolute: true, expandDirectories: false };
    const found = globSync('**/*.json', { ...options, ignore: ['**/node_modules/**'] });
    this.files = found.map((file) => resolve(file)).sort((a, b) => a.length - b.length || compareText(a, b));
  }

  /** The modules in the files that `declared` picks from package.json, and in those whose path matches. */
  modules(dialect: Dialect, pattern: RegExp, declared?: (packageJson: Loose) => unknown): Loose[] {
    const named = declaredFiles(this.folder, declared?.(objectOf(readPackageJson(this.folder))));
    const matching = this.files.filter((file) => pattern.test(file.slice(this.folder.length)));
    return [...new Set([...named, ...matching])].flatMap(
      (file) => dialect.modulesIn(optionalJson(file)) ?? [],
    );
  }
}
