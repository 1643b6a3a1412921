import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { ancestorsOf, compareText, isFile, isFolder } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';

export const likelyThemePackage = /theme|token|style(?!lint)|\bcss|foundation|design/;

/** The part of a name that a maker's packages share: the scope, or else the first word. */
export function familyOf(name: string): string {
  return name.split(name.startsWith('@') ? '/' : /[-.]/)[0] ?? name;
}

/** A package's name without its scope. */
export function baseNameOf(name: string): string {
  return name.replace(/^@[^/]*\//, '');
}

export class InstalledPackage {
  private allFiles: string[] | undefined;

  constructor(
    readonly name: string,
    readonly folder: string,
  ) {}

  /** Paths from its folder, sorted. */
  get files(): string[] {
    this.allFiles ??= globSync('**', { cwd: this.folder, ignore: ['**/node_modules/**', '**/*.map'] }).sort();
    return this.allFiles;
  }

  get readme(): string {
    const file = ['README.md', 'readme.md', 'Readme.md'].map((name) => join(this.folder, name)).find(isFile);
    return file ? readText(file) : '';
  }

  /** Its installed dependencies and peers. */
  get dependencies(): InstalledPackage[] {
    const { dependencies, peerDependencies, optionalDependencies } = readPackageJson(this.folder);
    return installed(
      Object.keys({ ...dependencies, ...peerDependencies, ...optionalDependencies }),
      this.folder,
    );
  }
}

function installed(names: string[], from: string): InstalledPackage[] {
  // A package.json is untrusted, and a name such as `../x` would lead out of node_modules.
  const valid = names.filter((name) => /^(@\w[\w.-]*\/)?\w[\w.-]*$/.test(name));
  return valid.sort(compareText).flatMap((name) => {
    const folder = findPackage(name, from);
    return folder ? new InstalledPackage(name, folder) : [];
  });
}

function namesOfFamily(family: string, root: string): string[] {
  const isScope = family.startsWith('@');
  const folders = [...ancestorsOf(root)].map((folder) => join(folder, 'node_modules', isScope ? family : ''));
  const names = folders.filter(isFolder).flatMap((folder) => readdirSync(folder));
  return isScope
    ? names.map((name) => `${family}/${name}`)
    : names.filter((name) => familyOf(name) === family);
}

export function projectDependencies(root: string): InstalledPackage[] {
  const folder = [...ancestorsOf(root)].find((each) => isFile(join(each, 'package.json'))) ?? dirname(root);
  const { dependencies, devDependencies, peerDependencies } = readPackageJson(folder);
  return installed(Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies }), root);
}

/** Where a library's look may lie, nearest first: its own packages, what they depend on, their siblings, the project's themes. */
export function relatedPackages(own: InstalledPackage[], root: string): InstalledPackage[] {
  const siblings = own
    .slice(0, 1)
    .flatMap(({ name }) => installed(namesOfFamily(familyOf(name), root), root));
  const ofProject = projectDependencies(root).filter(({ name }) => likelyThemePackage.test(name));
  const all = [...own, ...own.flatMap(({ dependencies }) => dependencies), ...siblings, ...ofProject];
  return all.filter((each, index) => all.findIndex(({ folder }) => folder === each.folder) === index);
}
