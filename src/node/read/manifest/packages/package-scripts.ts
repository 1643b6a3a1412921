import { join } from 'node:path';
import { readPackageJson, splitSpecifier } from '../../../base/packages.js';
import { compareText, isInside, relativePath } from '../../../base/paths.js';
import { isBare, Resolver } from '../../../base/resolver.js';
import { isFrameworkPackage } from '../../types/frameworks.js';
import type { Locator } from '../locate.js';
import { isTestPath, type Manifest } from '../manifest.js';
import { packageText, readScript, type Registration, type Script } from './read-script.js';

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

  /** The scripts of other packages that the entry passes on. */
  get foreignFiles(): string[] {
    return this.files.filter((file) => !this.isOwn(file));
  }

  /** Adds what parsing has found in a script. */
  add(file: string, registrations: Registration[]): void {
    const script = this.script(file);
    this.scripts.set(file, { ...script, registrations: [...registrations, ...script.registrations] });
    this.byTag = undefined;
  }

  /** Whether a script is a bundle of elements that also have modules of their own. */
  isSecondCopy(file: string): boolean {
    const isElsewhere = ({ tag, isCertain }: Registration): boolean =>
      isCertain && this.registrars.get(tag)?.[0]?.file !== file;
    return this.script(file).registrations.filter(isElsewhere).length > 1;
  }

  script(file: string): Script {
    let script = this.scripts.get(file);
    if (!script) {
      script = readScript(file);
      this.scripts.set(file, script);
    }
    return script;
  }

  /** For each tag, the scripts that register it. A bundle of many elements comes after the element's own module. */
  get registrars(): Map<string, Registrar[]> {
    if (!this.byTag) {
      const root = this.locator.packageRoot;
      const fromRoot = root ? this.reach(root) : new Set();
      const countOf = ({ file }: Registrar): number =>
        new Set(this.script(file).registrations.map(({ tag }) => tag)).size;
      const all = this.files
        .flatMap((file) => this.script(file).registrations.map((each) => ({ ...each, file })))
        .sort(
          (a, b) =>
            Number(b.isCertain) - Number(a.isCertain) ||
            Number(fromRoot.has(b.file) && b.file !== root) -
              Number(fromRoot.has(a.file) && a.file !== root) ||
            countOf(a) - countOf(b) ||
            Number(b.file === root) - Number(a.file === root),
        );
      this.byTag = new Map();
      for (const each of all) this.byTag.set(each.tag, [...(this.byTag.get(each.tag) ?? []), each]);
    }
    return this.byTag;
  }

  registers(file: string, tag: string): boolean {
    return this.script(file).registrations.some((each) => each.tag === tag);
  }

  holds(tag: string): boolean {
    return this.registrars.has(tag) || this.files.some((file) => this.script(file).quoted.has(tag));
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
      const text = packageText(file);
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

  /** A module that only imports leads into other packages, and so does an entry's re-export if nothing else is known. */
  private importsOf(file: string): string[] {
    let files = this.imports.get(file);
    if (!files) {
      const { imports, passedOn, isBarrel } = this.script(file);
      const isOnlyClue = this.manifest.isMissing && file === this.locator.packageRoot;
      const isFollowed = (specifier: string): boolean => {
        const { name } = splitSpecifier(specifier);
        if (!isBare(specifier) || name.startsWith('#') || name === this.manifest.packageName) return true;
        return !isFrameworkPackage(name) && (isBarrel || (!!isOnlyClue && passedOn.includes(specifier)));
      };
      files = imports
        .filter(isFollowed)
        .flatMap((specifier) => this.resolver.resolve(specifier, file) ?? [])
        .filter((imported) => scriptName.test(imported));
      this.imports.set(file, files);
    }
    return files;
  }
}
