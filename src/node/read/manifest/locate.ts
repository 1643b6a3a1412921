import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInside, isInstalled, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import { sharedSuffix, type Declaration, type Manifest } from './manifest.js';

const publishedFolders = ['dist', 'es', 'esm', 'lib', 'build', 'dist/esm', 'dist/es', 'dist/src', '.'];
/** Second copies of a package's code, which would bring a second copy of everything they import. */
const otherFormats = /(^|\/)(cjs|umd|iife|cdn|react|ssr|node|test|tests)\/|\.(min|dev)\.js$/;
const maxScripts = 5000;
/** A file with such a name says nothing by its name alone, so its folder must match too. */
const commonName = /^(index|define|definition|register|customElement)\./;

function isScript(file: string): boolean {
  return /\.([cm]?[jt]sx?|svelte|vue)$/.test(file) && isFile(file);
}

function stemOf(path: string): string {
  return path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, '');
}

/** The paths that a module may have once it is compiled. */
function builtNames(path: string): string[] {
  const built = [`${stemOf(path)}.js`, `${stemOf(path)}.mjs`];
  return /\.m?js$/.test(path) ? [path, ...built] : built;
}

function asSource(path: string, folder: string): string[] {
  // `tidyPath` has taken the first slash from an absolute path.
  const written = isInside(folder, `/${path}`) ? [path, `/${path}`] : [path];
  return written.flatMap((each) => [each, each.replace(/\.js$/, '.ts'), each.replace(/\.js$/, '.tsx')]);
}

/** Finds the files behind one manifest's module paths, most of which do not exist as they are written. */
export class Locator {
  private readonly resolver = new Resolver('code');
  private root: string | undefined;
  private byBaseName: Map<string, string[]> | undefined;
  private byClassName: Map<string, string | undefined> | undefined;
  private readonly found = new Map<string, string | undefined>();

  constructor(private readonly manifest: Manifest) {}

  /** What importing the package by its name gives. */
  get packageRoot(): string | undefined {
    this.root ??= this.findRoot();
    return this.root;
  }

  private findRoot(): string | undefined {
    const { folder } = this.manifest;
    const { module, main } = readPackageJson(folder);
    const fields = [module, main, 'index.js'].flatMap((path) =>
      typeof path === 'string' ? [resolve(folder, path)] : [],
    );
    return this.exported('') ?? fields.find(isFile);
  }

  get typeFiles(): string[] {
    return this.filesToScan((path) => path.endsWith('.d.ts'));
  }

  get scriptFiles(): string[] {
    return this.filesToScan((path) => !path.endsWith('.d.ts'));
  }

  get folder(): string {
    return this.manifest.folder;
  }

  /** Like `code`, but not a file that only shares the path's base name. */
  exactCode(path: string): string | undefined {
    const file = this.code(path);
    if (!file) return undefined;
    const isGuess =
      !this.builtFile(path) && sharedSuffix(file, path) < 2 && file === this.builtFileByName(path);
    return isGuess ? undefined : file;
  }

  code(path: string): string | undefined {
    if (!this.found.has(path)) {
      const file = path ? this.search(path) : undefined;
      this.found.set(path, file && realpathSync(file));
    }
    return this.found.get(path);
  }

  /** The module that a class is said to be in, or else the only one that exports a class of its name. */
  classFile({ module, name }: Declaration): string | undefined {
    const stated = this.code(module.path);
    if (stated || !name || !this.manifest.isThirdParty) return stated;
    this.byClassName ??= this.filesByClassName();
    return this.byClassName.get(name);
  }

  /** The file that holds the types of a module's code. */
  types(codeFile: string): string | undefined {
    if (/\.m?tsx?$/.test(codeFile)) return codeFile;
    if (/\.(svelte|vue)$/.test(codeFile)) return undefined;
    const beside = [codeFile.replace(/\.m?js$/, '.d.ts'), codeFile.replace(/\.mjs$/, '.d.mts')];
    const declared = beside.find((file) => file !== codeFile && isFile(file));
    if (declared) return declared;
    if (!isInstalled(codeFile)) return codeFile;
    const path = relativePath(this.manifest.folder, codeFile);
    return this.byName(path.replace(/\.m?js$/, '.d.ts')) ?? this.packageTypes();
  }

  packageTypes(): string | undefined {
    const { packageName, folder } = this.manifest;
    if (!packageName) return undefined;
    const file = new Resolver('types').resolve(packageName, join(folder, 'index.js'));
    return file?.endsWith('.d.ts') ? file : undefined;
  }

  /** A name that several files export has no file. */
  private filesByClassName(): Map<string, string | undefined> {
    const files = new Map<string, string | undefined>();
    for (const file of this.scriptFiles) {
      for (const [, name] of readText(file).matchAll(/^export class (\w+)/gm))
        if (name) files.set(name, files.has(name) ? undefined : file);
    }
    return files;
  }

  /** A published manifest must not reach outside its package. */
  private isAllowed(candidate: string): boolean {
    const { folder, file } = this.manifest;
    return isScript(candidate) && (!isInstalled(file) || isInside(folder, candidate));
  }

  private firstIn(folders: string[], paths: string[]): string | undefined {
    const candidates = folders.flatMap((folder) => paths.map((path) => resolve(folder, path)));
    return candidates.find((candidate) => this.isAllowed(candidate));
  }

  private search(path: string): string | undefined {
    const { folder, file, isAnalysed, isThirdParty } = this.manifest;
    const sources = asSource(path, folder);
    if (isAnalysed) {
      // An analyzer plugin may have changed the paths to those of built files, which a fresh clone lacks.
      const unbuilt = sources.map((each) => each.replace(/^((dist|lib|build)\/)?/, 'src/'));
      return this.firstIn([folder], [...sources, ...unbuilt]);
    }
    const findSource = (): string | undefined => this.firstIn([folder, dirname(file)], sources);
    // The user's own code runs from its source. A package runs as built, or from source if it is only linked.
    if (!isThirdParty) return findSource() ?? this.builtFile(path) ?? this.builtFileByName(path);
    if (isInstalled(file)) return this.builtFile(path) ?? this.builtFileByName(path);
    return this.builtFile(path) ?? findSource() ?? this.builtFileByName(path);
  }

  /** Tries the path in the package, in its `exports`, beside the manifest, and in the usual output folders. */
  private builtFile(path: string): string | undefined {
    const { folder, file } = this.manifest;
    const published = [...builtNames(path), `${stemOf(path)}/index.js`];
    const outputFolders = publishedFolders.map((name) => join(folder, name));
    const withoutSrc = published.map((each) => each.replace(/^(.*\/)?src\//, ''));
    return (
      this.firstIn([folder], published) ??
      published.map((each) => this.exported(`/${each}`)).find((each) => each && this.isAllowed(each)) ??
      this.firstIn([dirname(file)], published) ??
      this.firstIn(outputFolders, withoutSrc)
    );
  }

  private builtFileByName(path: string): string | undefined {
    return builtNames(path)
      .map((each) => this.byName(each))
      .find(Boolean);
  }

  exported(subpath: string): string | undefined {
    const { packageName, folder } = this.manifest;
    if (!packageName) return undefined;
    const file = this.resolver.resolve(packageName + subpath, join(folder, 'package.json'));
    return file && isInside(folder, file) ? file : undefined;
  }

  /** None, in a package that has too many to read. */
  private filesToScan(isWanted: (path: string) => boolean): string[] {
    const paths = [...this.filesByBaseName().values()].flat().filter(isWanted);
    return paths.length > maxScripts
      ? []
      : paths.sort(compareText).map((path) => join(this.manifest.folder, path));
  }

  private filesByBaseName(): Map<string, string[]> {
    const { folder } = this.manifest;
    if (!this.byBaseName) {
      this.byBaseName = new Map();
      for (const each of globSync('**/*.{js,mjs,d.ts}', {
        expandDirectories: false,
        cwd: folder,
        ignore: ['**/node_modules/**'],
      })) {
        if (!otherFormats.test(each))
          this.byBaseName.set(basename(each), [...(this.byBaseName.get(basename(each)) ?? []), each]);
      }
    }
    return this.byBaseName;
  }

  /** The package's file of that name whose folders agree most with the path's. */
  byName(path: string): string | undefined {
    const { folder } = this.manifest;
    const [best] = [...(this.filesByBaseName().get(basename(path)) ?? [])].sort(
      (a, b) => sharedSuffix(b, path) - sharedSuffix(a, path) || a.length - b.length || compareText(a, b),
    );
    if (!best) return undefined;
    const hasSameFolder = sharedSuffix(best, path) > 1;
    return hasSameFolder || !commonName.test(basename(path)) ? join(folder, best) : undefined;
  }
}
