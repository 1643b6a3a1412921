import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { PartialResolvedId, Plugin, PluginContext, ResolveIdHook } from 'rollup';
import { escapeRegExp } from '../../base/escape.js';
import { ownFolder } from '../../base/own-package.js';
import { splitSpecifier } from '../../base/packages.js';
import { isFile, isInside, isInstalled, stylesheetPattern } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { applyAliases, Resolver } from '../../base/resolver.js';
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

function isRequire({ kind, custom }: Options): boolean {
  return kind === 'require-call' || !!(custom?.['node-resolve'] as { isRequire?: boolean })?.isRequire;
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

  /** An element whose built copy ran as well would be defined twice. */
  private fromSource({ specifier, importer }: Request): PartialResolvedId | undefined {
    const { name, subpath } = splitSpecifier(specifier);
    const workspace = splitQuery(specifier).query ? undefined : this.job.sourceWorkspaces.get(name);
    const isBuilt = workspace && publishedPaths(workspace, subpath).some(isBuiltPath);
    const id = isBuilt && this.resolver.sourceOf(specifier, importer);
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
      // Vite throws at a package whose main file is missing, of which there is more to say below.
      if (failures.fatal) throw failures.fatal;
      return null;
    });
    // Rollup answers for itself when no plugin does, and knows nothing of `.js` meaning `.ts`.
    if (!found || found.resolvedBy === 'rollup') return this.byResolver({ ...request, specifier });
    const isMadeUp = found.external || !isAbsolute(found.id) || isFile(splitQuery(found.id).path);
    return isMadeUp ? found : (this.byResolver({ ...request, specifier: found.id }) ?? found);
  }

  private byResolver({ specifier, importerId, importer, options }: Request): PartialResolvedId | undefined {
    const { path, query } = splitQuery(specifier);
    // Generated files give a file's real name, so `a.js` is not taken for an `a.ts` beside it.
    const exact =
      this.job.generated.has(importerId) && path.startsWith('.') && resolve(dirname(importer), path);
    const resolver = isRequire(options) ? this.forRequire : this.resolver;
    let found = resolver.find(path, importer);
    if (exact && isFile(exact) && found.path !== exact) found = { path: exact };
    // A story may write a Lit template in a project that does not depend on Lit.
    if (!found.path && /^lit(\/|$)/.test(path)) found = resolver.find(path, join(ownFolder, 'package.json'));
    if (found.isIgnored) return { id: emptyModuleId };
    if (!found.path) return undefined;
    const moduleSideEffects =
      !scriptPattern.test(found.path) || this.hasSideEffects(found.path, found.packageJsonPath);
    // By a package's `type`, Rolldown knows what its files expect of a CommonJS module's default export.
    const about = isInstalled(found.path) && { packageJsonPath: found.packageJsonPath };
    return { id: found.path + query, moduleSideEffects, ...about };
  }

  private missing(request: Request): PartialResolvedId | null {
    const { specifier, importer, options } = request;
    const isUrl = /^((https?:)?\/\/|data:)/.test(specifier);
    const inTry = `\\btry\\s*\\{[^}]*\\brequire\\(\\s*['"]${escapeRegExp(specifier)}['"]`;
    if (isUrl || (isRequire(options) && this.importerSays(request, inTry)))
      return { id: specifier, external: true };
    const diagnostic = explainUnresolved(splitQuery(specifier).path, importer);
    return {
      id: this.job.failures.standInFor(`${importer} ${specifier}`, diagnostic),
      moduleSideEffects: true,
    };
  }

  /** What the file is to give depends on how it is imported. */
  private asImported(found: PartialResolvedId, request: Request): PartialResolvedId {
    const { root } = this.job.project;
    const { path } = splitQuery(found.id);
    const wrapper = wrappedFile(root, request.importerId) ? undefined : this.wrapperFor(found.id, request);
    if (wrapper) return { id: wrapperId(root, wrapper, path), moduleSideEffects: true };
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
    const [ending, loader] = [...loaders].find(([each]) => id.endsWith(each)) ?? [];
    const isConfigured = !!ending && ending in (project.config.loaders ?? {});
    if (isConfigured) return isInstalled(request.importer) ? undefined : loader;
    return /\.module\.\w+$/.test(id) ? undefined : loader;
  }

  private isForEffect(request: Request): boolean {
    // An alias may have changed the start of the specifier.
    const name = escapeRegExp(request.specifier.replace(/.*\//, ''));
    const isAliased = isAbsolute(request.specifier);
    const specifier = isAliased ? `(?:[^'"]*/)?${name}` : escapeRegExp(request.specifier);
    return this.importerSays(request, `(?:import|require)\\s*\\(?\\s*['"]${specifier}['"]`);
  }

  private importerSays({ importerId, importer }: Request, pattern: string): boolean {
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
  return {
    name: 'tagbook:find-modules',
    resolveId(specifier, importerId, options) {
      if (!importerId || isVirtual(specifier)) return null;
      return finder.find(this, { specifier, importerId, importer: finder.importerOf(importerId), options });
    },
  };
}
