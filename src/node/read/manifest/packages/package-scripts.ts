import { join } from 'node:path';
import { readPackageJson, splitSpecifier } from '../../../base/packages.js';
import { compareText, isInside, relativePath } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import { isBare, Resolver } from '../../../base/resolver.js';
import { isFrameworkPackage } from '../../types/frameworks.js';
import type { Locator } from '../locate.js';
import { isTestPath, type Manifest } from '../manifest.js';
import { isBarrel, readScript, type Registration, type Script } from './read-script.js';

export interface Registrar extends Registration {
  file: string;
}

/** Stencil's input for other builds, and its code for servers. */
const notForBrowsers = /(^|\/)(dist\/collection|hydrate)\//;
const scriptName = /\.m?js$/;

/** Every path in an exports map, with its conditions left aside. */
function targetsIn(exports: unknown): string[] {
  if (typeof exports === 'string') return [exports];
  return typeof exports === 'object' && exports ? Object.values(exports).flatMap(targetsIn) : [];
}

function matchesTarget(path: string, target: string): boolean {
  const [start = '', end] = target.split('*');
  return end === undefined ? path === start : path.startsWith(start) && path.endsWith(end);
}

/** What the scripts of a published package register and import. Each is read once, and only when it is asked for. */
export class PackageScripts {
  private readonly resolver = new Resolver('code');
  private readonly scripts = new Map<string, Script>();
  private readonly imports = new Map<string, string[]>();
  private readonly reached = new Map<string, Set<string>>();
  private all: string[] | undefined;
  private byTag: Map<string, Registrar[]> | undefined;
  private entries: string[] | undefined;

  constructor(
    private readonly manifest: Manifest,
    private readonly locator: Locator,
  ) {}

  /** The package's scripts, and those of the packages that its entry only passes on. */
  get files(): string[] {
    if (!this.all) {
      const own = this.locator.scriptFiles.filter((file) => {
        const path = relativePath(this.manifest.folder, file);
        return !isTestPath(path) && !notForBrowsers.test(path);
      });
      const root = this.locator.packageRoot;
      this.all = [...new Set([...own, ...(root ? this.reach(root) : [])])];
    }
    return this.all;
  }

  script(file: string): Script {
    let script = this.scripts.get(file);
    if (!script) {
      script = readScript(readText(file));
      this.scripts.set(file, script);
    }
    return script;
  }

  /** For each tag, the scripts that register it. A bundle of many elements comes after the element's own module. */
  get registrars(): Map<string, Registrar[]> {
    if (!this.byTag) {
      const countOf = ({ file }: Registrar): number => this.script(file).registrations.length;
      const all = this.files
        .flatMap((file) => this.script(file).registrations.map((each) => ({ ...each, file })))
        .sort((a, b) => Number(b.isCertain) - Number(a.isCertain) || countOf(a) - countOf(b));
      this.byTag = new Map();
      for (const each of all) this.byTag.set(each.tag, [...(this.byTag.get(each.tag) ?? []), each]);
    }
    return this.byTag;
  }

  registers(file: string, tag: string): boolean {
    return this.script(file).registrations.some((each) => each.tag === tag);
  }

  holds(tag: string): boolean {
    return this.files.some((file) => this.script(file).quoted.has(tag));
  }

  /** Whether a script has the name as a whole text, or after a prefix that it fills in. */
  holdsEnd(name: string): boolean {
    const forms = [
      `'${name}'`,
      `"${name}"`,
      `\`${name}\``,
      `}-${name}\``,
      `}${name}\``,
      `'-${name}'`,
      `"-${name}"`,
    ];
    return this.files.some((file) => {
      const text = readText(file);
      return forms.some((form) => text.includes(form));
    });
  }

  /** The file and all that it imports. */
  reach(file: string): Set<string> {
    let files = this.reached.get(file);
    if (!files) {
      files = new Set([file]);
      // The loop also visits the files that it adds.
      for (const each of files) for (const imported of this.importsOf(each)) files.add(imported);
      this.reached.set(file, files);
    }
    return files;
  }

  /** The file itself if users of the package may import it, or else the smallest such module that imports it. */
  entryFor(file: string): string | undefined {
    this.entries ??= this.findEntries();
    if (this.entries.includes(file)) return file;
    const countOf = (entry: string): number => this.reach(entry).size;
    const importers = this.entries.filter((entry) => this.reach(entry).has(file));
    return importers.sort((a, b) => countOf(a) - countOf(b) || compareText(a, b))[0];
  }

  private findEntries(): string[] {
    const { folder } = this.manifest;
    const { exports } = readPackageJson(folder);
    const own = this.files.filter((file) => this.isOwn(file));
    if (exports === undefined) return own;
    const targets = targetsIn(exports).map((target) => join(folder, target));
    return own.filter((file) => targets.some((target) => matchesTarget(file, target)));
  }

  private isOwn(file: string): boolean {
    const { folder } = this.manifest;
    return isInside(folder, file) && !relativePath(folder, file).includes('node_modules/');
  }

  /** Only a module that does nothing else leads into another package: any other merely uses that package. */
  private importsOf(file: string): string[] {
    let files = this.imports.get(file);
    if (!files) {
      const isForeign = (specifier: string): boolean =>
        isBare(specifier) &&
        !specifier.startsWith('#') &&
        splitSpecifier(specifier).name !== this.manifest.packageName;
      const all = this.script(file).imports.filter((each) => !isFrameworkPackage(splitSpecifier(each).name));
      const passesOn = all.some(isForeign) && isBarrel(readText(file));
      files = all
        .filter((specifier) => passesOn || !isForeign(specifier))
        .flatMap((specifier) => this.resolver.resolve(specifier, file) ?? [])
        .filter((imported) => scriptName.test(imported));
      this.imports.set(file, files);
    }
    return files;
  }
}
