import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { PartialResolvedId, Plugin, PluginContext, ResolveIdHook } from 'rollup';
import { escapeRegExp } from '../../base/escape.js';
import { ownFolder } from '../../base/own-package.js';
import { splitSpecifier } from '../../base/packages.js';
import { isFile, isInside, isInstalled, stylesheetPattern } from '../../base/paths.js';
import { reportProgress } from '../../base/progress.js';
import { readText } from '../../base/read-text.js';
import { applyAliases, Resolver, type Resolution } from '../../base/resolver.js';
import { explainUnresolved } from '../../base/unresolved.js';
import { isBuiltPath, publishedPaths } from '../../base/workspaces.js';
import type { Job } from '../job.js';
import { isVirtual, scriptPattern, splitQuery } from '../module-ids.js';
import { sideEffectsReader } from '../side-effects.js';
import { sourceInMemory } from './in-memory.js';
import { emptyModuleId } from './stand-ins.js';
import { wrappedFile, wrapperId, type Wrapper } from './wrappers.js';

type Options = Parameters<ResolveIdHook>[2] & { kind?: string };

interface Request {
  specifier: string;
  importerId: string;
  /** The file that it is resolved from. */
  importer: string;
  options: Options;
}

const urlPattern = /^((https?:)?\/\/|data:)/;
const litPattern = /^lit(\/|$)/;
const cssModulePattern = /\.module\.\w+$/;

/** Rolldown says so in `kind`, and Rollup's CommonJS plugin in `custom`. */
function isRequire({ kind, custom }: Options): boolean {
  const nodeResolve = custom?.['node-resolve'] as { isRequire?: boolean } | undefined;
  return kind === 'require-call' || Boolean(nodeResolve?.isRequire);
}

class ModuleFinder {
  private readonly forRequire: Resolver;
  private readonly hasSideEffects = sideEffectsReader();
  private readonly sources = new Map<string, string>();

  constructor(
    private readonly job: Job,
    private readonly resolver: Resolver,
  ) {
    this.forRequire = new Resolver('require', job.project.aliases);
  }

  /** A plugin's virtual module is in no folder, so it imports as if from the project's. */
  importerOf(id: string): string {
    const { root } = this.job.project;
    return wrappedFile(root, id) ?? (isAbsolute(id) ? splitQuery(id).path : join(root, 'package.json'));
  }

  async find(context: PluginContext, request: Request): Promise<PartialResolvedId | null> {
    const { failures } = this.job;
    const found =
      this.fromSource(request) ?? (await this.byPlugins(context, request)) ?? this.byResolver(request);
    if (!found) return this.missing(request);
    if (found.external) return found;
    const target = isAbsolute(found.id) ? this.asImported(found, request) : found;
    const failure = failures.modules.get(target.id);
    return failure ? { id: failures.standInFor(target.id, failure), moduleSideEffects: true } : target;
  }

  /** Leads an import of a workspace's built file to its source. If both ran, an element would be defined twice. */
  private fromSource({ specifier, importer }: Request): PartialResolvedId | undefined {
    const { name, subpath } = splitSpecifier(specifier);
    const workspace = this.job.sourceWorkspaces.get(name);
    if (!workspace || splitQuery(specifier).query) return undefined;
    if (!publishedPaths(workspace, subpath).some(isBuiltPath)) return undefined;
    const id = this.resolver.sourceOf(specifier, importer);
    return id ? { id } : undefined;
  }

  private async byPlugins(context: PluginContext, request: Request): Promise<PartialResolvedId | undefined> {
    const { vite, project, failures, generated } = this.job;
    const { importerId, importer, options } = request;
    if (!vite && !project.config.rollupPlugins?.length) return undefined;
    // Generated files name a file exactly, and a plugin would have to guess at the odd characters in its path.
    if (generated.has(importerId) && request.specifier.startsWith('.')) return undefined;
    const workspace = vite?.workspaces.find(({ folder }) => isInside(folder, importer));
    const specifier = applyAliases(request.specifier, workspace?.aliases ?? []);
    const from =
      vite && isVirtual(importerId) && wrappedFile(project.root, importerId) ? importer : importerId;
    const found = await context.resolve(specifier, from, { ...options, skipSelf: true }).catch(() => {
      // Vite throws at a package whose main file is missing, which `missing` explains better.
      if (failures.fatal) throw failures.fatal;
      return null;
    });
    // Rollup answers for itself when no plugin does, and knows nothing of `.js` meaning `.ts`.
    if (!found || found.resolvedBy === 'rollup') return this.byResolver({ ...request, specifier });
    const isUsable = found.external || !isAbsolute(found.id) || isFile(splitQuery(found.id).path);
    if (isUsable) return found;
    // An alias plugin may give a path that still lacks its extension, and Vite the main file of an unbuilt workspace.
    return this.byResolver({ ...request, specifier: found.id }) ?? this.byResolver(request) ?? found;
  }

  private byResolver(request: Request): PartialResolvedId | undefined {
    const { path, query } = splitQuery(request.specifier);
    const { path: file, packageJsonPath, isIgnored } = this.findFile(path, request);
    if (isIgnored) return { id: emptyModuleId };
    if (!file) return undefined;
    const moduleSideEffects = !scriptPattern.test(file) || this.hasSideEffects(file, packageJsonPath);
    // By a package's `type`, Rolldown knows what its files expect of a CommonJS module's default export.
    const ofPackage = isInstalled(file) ? { packageJsonPath } : {};
    return { id: file + query, moduleSideEffects, ...ofPackage };
  }

  private findFile(path: string, { importerId, importer, options }: Request): Resolution {
    const resolver = isRequire(options) ? this.forRequire : this.resolver;
    const found = resolver.find(path, importer);
    // Generated files give a file's real name, so `a.js` is not taken for an `a.ts` beside it.
    if (this.job.generated.has(importerId) && path.startsWith('.')) {
      const exact = resolve(dirname(importer), path);
      if (found.path !== exact && isFile(exact)) return { path: exact };
    }
    // A story may write a Lit template in a project that does not depend on Lit.
    if (!found.path && litPattern.test(path)) return resolver.find(path, join(ownFolder, 'package.json'));
    return found;
  }

  private missing(request: Request): PartialResolvedId {
    const { specifier, importer } = request;
    if (urlPattern.test(specifier) || this.isOptional(request)) return { id: specifier, external: true };
    const diagnostic = explainUnresolved(splitQuery(specifier).path, importer);
    const id = this.job.failures.standInFor(`${importer} ${specifier}`, diagnostic);
    return { id, moduleSideEffects: true };
  }

  /** Whether it is a `require` inside a `try`, whose importer can do without the module. */
  private isOptional(request: Request): boolean {
    const requireInTry = `\\btry\\s*\\{[^}]*\\brequire\\(\\s*['"]${escapeRegExp(request.specifier)}['"]`;
    return isRequire(request.options) && this.importerMatches(request, requireInTry);
  }

  /** What the file is to give depends on how it is imported. */
  private asImported(found: PartialResolvedId, request: Request): PartialResolvedId {
    const { root } = this.job.project;
    const { path } = splitQuery(found.id);
    const wrapper = wrappedFile(root, request.importerId) ? undefined : this.wrapperFor(found.id, request);
    if (wrapper) return { id: wrapperId(root, wrapper, path), moduleSideEffects: true };
    if (found.moduleSideEffects === true) return found;
    // `sideEffects` speaks of a project's built files, and its sources register elements whatever that says.
    const mustRun = !isInstalled(path) || (!isInstalled(request.importer) && this.isForEffect(request));
    return mustRun ? { ...found, moduleSideEffects: true } : found;
  }

  private wrapperFor(id: string, request: Request): Wrapper | undefined {
    const { vite, loaders, generated, project } = this.job;
    // `import './a.css'` means the document; `import sheet from './a.css'` means a shadow root.
    if (stylesheetPattern.test(id) && this.isForEffect(request)) {
      // Vite loads a module's stylesheets with it, but leaves those of the entry to a page, which it does not write here.
      return !vite || generated.has(request.importerId) ? 'link' : undefined;
    }
    const match = [...loaders].find(([ending]) => id.endsWith(ending));
    if (!match) return undefined;
    const [ending, loader] = match;
    const isConfigured = ending in (project.config.loaders ?? {});
    if (isConfigured) return isInstalled(request.importer) ? undefined : loader;
    return cssModulePattern.test(id) ? undefined : loader;
  }

  /** Whether the importer only runs the module, as in `import './a.css'`. */
  private isForEffect(request: Request): boolean {
    // An alias may have changed the start of the specifier.
    const name = escapeRegExp(request.specifier.replace(/.*\//, ''));
    const isAliased = isAbsolute(request.specifier);
    const specifier = isAliased ? `(?:[^'"]*/)?${name}` : escapeRegExp(request.specifier);
    return this.importerMatches(request, `(?:import|require)\\s*\\(?\\s*['"]${specifier}['"]`);
  }

  private importerMatches({ importerId, importer }: Request, pattern: string): boolean {
    let source = this.sources.get(importerId);
    if (source === undefined) {
      source = sourceInMemory(this.job, importerId) ?? (isFile(importer) ? readText(importer) : '');
      this.sources.set(importerId, source);
    }
    return new RegExp(pattern).test(source);
  }
}

/** Asks the project's plugins where an import leads, and then the resolver. What neither finds gets a stand-in. */
export function findModules(job: Job, resolver: Resolver): Plugin {
  const finder = new ModuleFinder(job, resolver);
  const importers = new Set<string>();
  return {
    name: 'tagbook:find-modules',
    resolveId(specifier, importerId, options) {
      if (!importerId || isVirtual(specifier)) return null;
      reportProgress({ what: 'modules linked', done: importers.add(importerId).size });
      return finder.find(this, { specifier, importerId, importer: finder.importerOf(importerId), options });
    },
  };
}
