import { dirname, isAbsolute, join, resolve } from 'node:path';
import { placeOf, UserError } from '../diagnostics.js';
import { ownFolder } from '../files/own-package.js';
import { isFile, isInstalled } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import type { Resolver } from '../files/resolver.js';
import { literal } from '../generate/code.js';
import type { GeneratedFiles } from '../generate/run-generators.js';
import type { StoryFile } from '../stories/component.js';
import { importsForEffect, splitQuery, type Assets } from './assets.js';
import type { Compiled, Compiler } from './compile.js';
import type { RuntimeUrl } from './runtime-url.js';

/** Where an import leads: a module of the project, a file of an installed package, or a URL that stays as it is. */
export interface Target {
  kind: 'project' | 'package' | 'url';
  id: string;
}

export interface ModuleRequest {
  specifier: string;
  importerId: string;
  /** Compiled. */
  importerCode(): string;
}

export interface ModuleSources {
  root: string;
  /** Read from memory, so that another command cannot change them in the middle of this one. */
  generated: GeneratedFiles;
  htmlStories: Map<string, StoryFile>;
  assets: Assets;
  resolver: Resolver;
  compiler: Compiler;
  /** Workspace files that an installed package imports too. They go with the packages, to be loaded once. */
  sharedWithPackages: Set<string>;
  runtimeUrl: RuntimeUrl;
}

const scriptSuffix = /\?script=(\d+)\.js$/;

/** The file that a module's code comes from. */
export function fileOfModule(id: string): string {
  return splitQuery(id.replace(scriptSuffix, '')).path;
}

/** These four differ from file to file in their types only, so most story files need no generated module at run time. */
function takesOnlyStoryTools(compiledCode: string, specifier: string): boolean {
  const [before = '', ...rest] = compiledCode.split(`"${specifier}"`);
  return (
    rest.length === 1 &&
    /^import \{[\s,]*((Args|Story|Scenario|Defaults)( as \w+)?[\s,]+)+\} from $/.test(
      before.slice(before.lastIndexOf('import {')),
    )
  );
}

/** How the project's modules are found and compiled, whichever bundler then links them. */
export class ProjectModules {
  private readonly commonJs = new Map<string, boolean>();

  constructor(readonly sources: ModuleSources) {}

  /** Tagbook's runtime and generated files, which no plugin of the user's is asked about. */
  resolveOwn({ specifier, importerId, importerCode }: ModuleRequest): Target | undefined {
    const { generated, runtimeUrl } = this.sources;
    if (scriptSuffix.test(specifier)) return { kind: 'project', id: specifier };
    const runtime = runtimeUrl(specifier);
    if (runtime) return { kind: 'url', id: runtime };
    if (!specifier.startsWith('.')) return undefined;
    const near = resolve(dirname(this.importerFile(importerId)), specifier);
    const own = [near, near.replace(/(\.js)?$/, '.ts')].find((file) => generated.has(file));
    const tools =
      own?.endsWith('.stories.g.ts') &&
      takesOnlyStoryTools(importerCode(), specifier) &&
      runtimeUrl('tagbook/generated');
    return tools ? { kind: 'url', id: tools } : own ? { kind: 'project', id: own } : undefined;
  }

  /** `chosen` is the path that a plugin of the user's has given. */
  resolveFile({ specifier, importerId, importerCode }: ModuleRequest, chosen?: string): Target {
    const importer = this.importerFile(importerId);
    const id = chosen && isFile(chosen) ? chosen : (this.find(chosen ?? specifier, importer) ?? chosen);
    if (!id && /^(https?:)?\/\//.test(specifier)) return { kind: 'url', id: specifier };
    if (!id) {
      throw new UserError({
        code: 'unresolved-import',
        ...placeOf(importer, specifier),
        message: `"${specifier}" cannot be found.`,
        remedy: specifier.startsWith('.') ? 'Correct the path.' : 'Install the package, or correct the name.',
      });
    }
    if (
      this.sources.sharedWithPackages.has(id) ||
      (/\.[cm]?js$/.test(id) && (isInstalled(id) || this.isCommonJs(id)))
    )
      return { kind: 'package', id };
    const isGlobal = specifier.endsWith('.css') && importsForEffect(importerCode(), specifier);
    return { kind: 'project', id: isGlobal ? `${id}?global` : id };
  }

  /** The source of a module that is not read from a file. */
  sourceInMemory(id: string): string | undefined {
    const file = id.replace(scriptSuffix, '');
    const { imports = [], scripts } = this.sources.htmlStories.get(file) ?? {};
    if (!scripts) return this.sources.generated.get(id);
    if (file !== id) return scripts[Number(scriptSuffix.exec(id)?.[1])];
    return [...imports, ...scripts.map((_, index) => `${id}?script=${index}.js`)]
      .map((each) => `import ${literal(each)};`)
      .join('\n');
  }

  /** Whether its source is JavaScript that a browser can run as it is. */
  isPlain(id: string): boolean {
    return this.sources.htmlStories.has(id) || (this.sources.generated.has(id) && id.endsWith('.js'));
  }

  compile(source: string, id: string): Promise<Compiled> {
    return this.sources.compiler.compile(this.sources.assets.rewriteUrls(source, id), id);
  }

  /** Such a file goes with the packages, where `require` works. */
  private isCommonJs(file: string): boolean {
    if (!this.commonJs.has(file)) {
      const code = isFile(file) && !file.endsWith('.mjs') ? readText(file) : '';
      const looksSo =
        /\bmodule\.exports\b|\bexports\.\w+\s*=|\(exports,/.test(code) &&
        !/^\s*(import|export)\b[^(]/m.test(code);
      this.commonJs.set(file, file.endsWith('.cjs') || looksSo);
    }
    return !!this.commonJs.get(file);
  }

  /** A plugin's virtual module is in no folder, so it imports as if from the project's. */
  private importerFile(id: string): string {
    return isAbsolute(id) ? id.replace(scriptSuffix, '') : join(this.sources.root, 'package.json');
  }

  private find(specifier: string, importer: string): string | undefined {
    const { generated, resolver } = this.sources;
    const { path, query } = splitQuery(specifier);
    const exact = generated.has(importer) && path.startsWith('.') && resolve(dirname(importer), path);
    const file =
      (exact && isFile(exact) ? exact : resolver.resolve(path, importer)) ??
      // A story may write a Lit template in a project that does not depend on Lit.
      (/^lit(\/|$)/.test(path) ? resolver.resolve(path, join(ownFolder, 'package.json')) : undefined);
    return file && file + (query && `?${query}`);
  }
}
