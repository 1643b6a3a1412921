import { dirname, join } from 'node:path';
import { splitSpecifier } from '../../base/packages.js';
import { ancestorsOf, isFile, isInside } from '../../base/paths.js';
import type { Resolver } from '../../base/resolver.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { fallbacksIn, variablesIn } from './css-variables.js';
import type { Export } from './look.js';
import { findExports, readModules } from './modules.js';
import {
  baseNameOf,
  familyOf,
  InstalledPackage,
  likelyThemePackage,
  relatedPackages,
} from './related-packages.js';

/** Enough of a library's code to see what it leans on. */
const maxModules = 1200;

export function isIconPackage({ name }: InstalledPackage): boolean {
  return /icons(-|$)/.test(baseNameOf(name));
}

/** The packages of one maker whose elements are in the catalog, their code, and the packages around them. */
export class Library {
  readonly name: string;
  readonly own: InstalledPackage[];
  readonly related: InstalledPackage[];
  /** The elements' modules and what they import from the maker's packages, by file. */
  readonly code: Map<string, string>;
  /** The CSS variables that the code reads with no fallback. */
  readonly used: Set<string>;
  /** Those of them that it never sets. */
  readonly missing: Set<string>;
  /** The other variables that it reads and never sets. */
  readonly optional: Set<string>;
  /** The first plain fallback of each variable that is read with one. */
  readonly fallbacks: Map<string, string>;
  private readonly entries: string[];

  constructor(
    elements: readonly SourcedElement[],
    readonly root: string,
    readonly resolver: Resolver,
  ) {
    const names = new Map(
      elements.map(({ packageFolder, packageName = '' }) => [packageFolder, packageName]),
    );
    this.own = [...names].map(([folder, name]) => new InstalledPackage(name, folder));
    this.name = this.own[0]?.name ?? '';
    this.related = relatedPackages(this.own, root);
    this.entries = [...new Set(elements.flatMap(({ definitions }) => definitions.slice(0, 1)))];
    const parts = this.related.filter(
      (each) =>
        this.own.includes(each) ||
        (!isIconPackage(each) && (this.isOfFamily(each) || likelyThemePackage.test(each.name))),
    );
    const isPart = (file: string): boolean => parts.some(({ folder }) => isInside(folder, file));
    this.code = readModules(this.entries, resolver, isPart, maxModules);
    const { used, missing, defined } = variablesIn(this.code.values());
    this.used = used;
    this.missing = missing;
    this.fallbacks = fallbacksIn(this.code.values());
    this.optional = new Set(
      [...this.fallbacks.keys()].filter((name) => !defined.has(name) && !missing.has(name)),
    );
  }

  isOfFamily({ name }: InstalledPackage): boolean {
    return familyOf(name) === familyOf(this.name);
  }

  owns(file: string): boolean {
    return this.own.some((each) => each === this.packageOf(file));
  }

  packageOf(file: string): InstalledPackage | undefined {
    return this.related.findLast(({ folder }) => isInside(folder, file));
  }

  /** The file that an import of a related package leads to. */
  resolve(specifier: string): string | undefined {
    const { name } = splitSpecifier(specifier);
    const owner = this.related.find((each) => each.name === name);
    if (!owner) return undefined;
    const importers = [owner.folder, this.root].map((folder) => join(folder, 'package.json'));
    return importers.map((importer) => this.resolver.resolve(specifier, importer)).find(Boolean);
  }

  /** Each `index.js` above the elements' modules. A package with several builds has its settings in each of them. */
  private get indexes(): string[] {
    const folders = new Set(this.entries.flatMap((entry) => [...ancestorsOf(dirname(entry))]));
    const inside = [...folders].filter((folder) => this.own.some((each) => isInside(each.folder, folder)));
    // A folder that holds one element has that element's index, and not the library's.
    const isShared = (folder: string): boolean =>
      this.entries.filter((entry) => isInside(folder, entry)).length > this.entries.length / 2;
    return inside
      .filter(isShared)
      .map((folder) => join(folder, 'index.js'))
      .filter(isFile);
  }

  /** A function by which the library is set up, with its public name. */
  findFunction(pattern: RegExp): [string, Export] | undefined {
    const word = new RegExp(pattern.source.replace(/^\^|\$$/g, '\\b'));
    const mentioning = [...this.code].filter(([, text]) => word.test(text)).map(([file]) => file);
    const entries = this.own.flatMap(({ name }) => this.resolve(name) ?? []);
    for (const file of new Set([...this.indexes, ...mentioning, ...entries])) {
      const [found] = findExports(file, (name) => pattern.test(name), this.resolver);
      if (found) return found;
    }
    return undefined;
  }
}
