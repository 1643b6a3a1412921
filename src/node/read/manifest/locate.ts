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

function isScript(file: string): boolean {
  return /\.([cm]?[jt]sx?|svelte|vue)$/.test(file) && isFile(file);
}

function asPublished(path: string): string[] {
  const stem = path.replace(/(\.d)?\.([cm]?[jt]s|[jt]sx)$/, '');
  return [...(/\.m?js$/.test(path) ? [path] : []), `${stem}.js`, `${stem}.mjs`, `${stem}/index.js`];
}

/** Finds the files behind one manifest's module paths, most of which do not exist as they are written. */
export class Locator {
  private readonly resolver = new Resolver('code');
  private byBaseName: Map<string, string[]> | undefined;
  private byClassName: Map<string, string | undefined> | undefined;
  private readonly found = new Map<string, string | undefined>();

  constructor(private readonly manifest: Manifest) {}

  /** What importing the package by its name gives. */
  get packageRoot(): string | undefined {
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
    if (!this.byClassName) {
      this.byClassName = new Map();
      for (const file of this.filesToScan((path) => !path.endsWith('.d.ts'))) {
        for (const [, each = ''] of readText(file).matchAll(/^export class (\w+)/gm))
          this.byClassName.set(each, this.byClassName.has(each) ? undefined : file);
      }
    }
    return this.byClassName.get(name);
  }

  /** The file that holds the types of a module's code. */
  types(codeFile: string): string | undefined {
    if (/\.m?tsx?$/.test(codeFile)) return codeFile;
    if (/\.(svelte|vue)$/.test(codeFile)) return undefined;
    const { folder } = this.manifest;
    const beside = [codeFile.replace(/\.m?js$/, '.d.ts'), codeFile.replace(/\.mjs$/, '.d.mts')];
    const declared = beside.find((file) => file !== codeFile && isFile(file));
    if (declared || !isInstalled(codeFile)) return declared ?? codeFile;
    const root =
      this.manifest.packageName &&
      new Resolver('types').resolve(this.manifest.packageName, join(folder, 'index.js'));
    return (
      this.byName(relativePath(folder, codeFile).replace(/\.m?js$/, '.d.ts')) ??
      (root?.endsWith('.d.ts') ? root : undefined)
    );
  }

  private search(path: string): string | undefined {
    const { folder, file, isAnalysed } = this.manifest;
    // A published manifest must not reach outside its package.
    const allowed = (candidate: string): boolean =>
      isScript(candidate) && (!isInstalled(file) || isInside(folder, candidate));
    const first = (folders: string[], paths: string[]): string | undefined =>
      folders.flatMap((base) => paths.map((each) => resolve(base, each))).find(allowed);
    // An absolute path has lost its first slash by now.
    const written = isInside(folder, `/${path}`) ? [path, `/${path}`] : [path];
    const asSource = written.flatMap((each) => [
      each,
      each.replace(/\.js$/, '.ts'),
      each.replace(/\.js$/, '.tsx'),
    ]);
    // An analyzer plugin may have changed the paths to those of built files, which a fresh clone lacks.
    const unbuilt = asSource.map((each) => each.replace(/^((dist|lib|build)\/)?/, 'src/'));
    if (isAnalysed) return first([folder], [...asSource, ...unbuilt]);

    const published = asPublished(path);
    const folders = [folder, dirname(file)];
    const moved = published.map((each) => each.replace(/^(.*\/)?src\//, ''));
    return (
      (this.manifest.isThirdParty ? undefined : first(folders, asSource)) ??
      first([folder], published) ??
      published.map((each) => this.exported(`/${each}`)).find((each) => each && allowed(each)) ??
      first([dirname(file)], published) ??
      first(
        publishedFolders.map((name) => join(folder, name)),
        moved,
      ) ??
      (isInstalled(file) ? undefined : first(folders, asSource)) ??
      published
        .slice(0, -1)
        .map((each) => this.byName(each))
        .find(Boolean)
    );
  }

  private exported(subpath: string): string | undefined {
    const { packageName, folder } = this.manifest;
    const file = packageName && this.resolver.resolve(packageName + subpath, join(folder, 'package.json'));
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
      for (const each of globSync('**/*.{js,mjs,d.ts}', { cwd: folder, ignore: ['**/node_modules/**'] })) {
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
    const isTooCommon =
      best && /^(index|define|register)\./.test(basename(path)) && sharedSuffix(best, path) < 2;
    return best && !isTooCommon ? join(folder, best) : undefined;
  }
}
