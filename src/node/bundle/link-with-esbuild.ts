import { basename, extname, resolve } from 'node:path';
import { build, type BuildFailure, type BuildOptions, type BuildResult, type Plugin } from 'esbuild';
import { UserError } from '../diagnostics.js';
import { hashOf, relativePath } from '../files/paths.js';
import { literal } from '../generate/code.js';
import type { PackageBundle, PackageUse } from './bundle-packages.js';
import { commonOptions, minifyOptions } from './compile.js';
import { importsOfOutputs, type OutputImports } from './output-imports.js';
import { safeChunkName, type Linked, type LinkOptions } from './link.js';
import { planChunks } from './plan-chunks.js';
import { fileOfModule, type Target } from './project-modules.js';
import { computedImports, scanModules, type ScannedModule, type ScannedModules } from './scan-modules.js';

const modulePrefix = 'tagbook-module:';
/** esbuild holds all the modules of a run in memory. */
const rootsPerRun = 64;

function packageUses(scanned: ScannedModules): Map<string, PackageUse> {
  const uses = new Map<string, PackageUse>();
  for (const { id, imports } of scanned.values()) {
    for (const { target, names } of imports) {
      if (target?.kind !== 'package') continue;
      const use = uses.get(target.id) ?? { names: new Set(), importers: [] };
      for (const name of names) use.names.add(name);
      use.importers.push(id);
      uses.set(target.id, use);
    }
  }
  return uses;
}

function stemOf(id: string): string {
  const file = fileOfModule(id);
  return safeChunkName(basename(file, extname(file)));
}

/** The module's code with imports that esbuild need not resolve, and with its source map. */
function withSpecifiers(
  { code, map, imports }: ScannedModule,
  specifierFor: (target: Target) => string,
): string {
  const edits = imports.flatMap(({ target, start, end }): [number, number, string][] =>
    // esbuild would look for every file that a computed specifier could match.
    target
      ? [[start, end, literal(specifierFor(target))]]
      : [
          [start, start, '"".concat('],
          [end, end, ')'],
        ],
  );
  let [text, at] = ['', 0];
  for (const [start, end, replacement] of edits.sort(([a], [b]) => a - b)) {
    text += code.slice(at, start) + replacement;
    at = end;
  }
  const comment =
    map && `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  // Without an export, a file might be taken for CommonJS.
  return `${text}${code.slice(at)}\nexport {};\n${comment ?? ''}`;
}

class Linker {
  readonly files = new Map<string, string>();
  private readonly root: string;
  /** The file of each module that is linked already, and what those files import. Packages are the first. */
  readonly nameOf: Map<string, string>;
  private readonly importsOf: OutputImports;

  constructor(
    private readonly options: LinkOptions,
    packages: PackageBundle,
  ) {
    this.nameOf = new Map(packages.fileOf);
    this.importsOf = new Map(packages.imports);
    this.root = options.modules.sources.root;
  }

  /** One run with code splitting, so that each module is in one file. */
  async linkShared(entries: string[], modules: ScannedModule[]): Promise<void> {
    if (!entries.length) return;
    const { outputFiles, metafile } = await this.run(this.sourcesOf(modules), {
      entryPoints: entries.map((id) => ({ in: this.specifierOf(id), out: stemOf(id) })),
      splitting: true,
      entryNames: '[name]-[hash]',
      chunkNames: 'shared-[hash]',
      metafile: true,
    });
    for (const { path, text } of outputFiles ?? []) this.files.set(basename(path), text);
    for (const [path, { entryPoint }] of Object.entries(metafile?.outputs ?? {}))
      if (entryPoint) this.nameOf.set(this.idOf(entryPoint), basename(path));
    for (const [name, imports] of importsOfOutputs(metafile)) this.importsOf.set(name, imports);
  }

  /** A file for each root. One whose modules are as they were in the last build comes from the cache. */
  async linkRoots(roots: Map<string, ScannedModule[]>): Promise<void> {
    const { compiler } = this.options.modules.sources;
    const jobs = [...roots].map(([id, modules]) => {
      const sources = this.sourcesOf(modules);
      const key = hashOf(`${this.options.isDev}\0${[...sources].flat().join('\0')}`);
      return { id, modules, sources, key, code: compiler.linked(key) };
    });
    const open = jobs.filter(({ code }) => code === undefined);
    while (open.length) {
      const batch = open.splice(0, rootsPerRun);
      const { outputFiles = [] } = await this.run(new Map(batch.flatMap(({ sources }) => [...sources])), {
        entryPoints: batch.map(({ id }, index) => ({ in: this.specifierOf(id), out: String(index) })),
      });
      for (const { path, text } of outputFiles) {
        const job = batch[parseInt(basename(path))];
        if (job) job.code = compiler.keepLinked(job.key, text);
      }
    }
    for (const { id, modules, code = '' } of jobs) {
      const whole = code + this.indirectImports(modules);
      const hash = BigInt(`0x${hashOf(whole)}`)
        .toString(36)
        .slice(-8);
      const name =
        this.options.isDev && id === this.options.input ? 'registry.js' : `${stemOf(id)}-${hash}.js`;
      this.files.set(name, whole);
      this.nameOf.set(id, name);
    }
  }

  /** Imports of what is loaded anyway, so that the browser asks for it all at once. They come last, and so run nothing. */
  private indirectImports(modules: ScannedModule[]): string {
    const direct = new Set(
      modules.flatMap(({ imports }) =>
        imports.flatMap(
          ({ target, isDynamic }) => (!isDynamic && target && this.nameOf.get(target.id)) || [],
        ),
      ),
    );
    const all = new Set(direct);
    for (const name of all) for (const each of this.importsOf.get(name) ?? []) all.add(each);
    return [...all].flatMap((name) => (direct.has(name) ? [] : `import${literal(`./${name}`)};`)).join('');
  }

  /** Relative, so that no path of this machine bears on a file's name. */
  private specifierOf(id: string): string {
    return modulePrefix + relativePath(this.root, id);
  }

  private idOf(specifier: string): string {
    return resolve(this.root, specifier.slice(modulePrefix.length));
  }

  private sourcesOf(modules: ScannedModule[]): Map<string, string> {
    const specifierFor = ({ kind, id }: Target): string => {
      const name = this.nameOf.get(id);
      return name ? `./${name}` : kind === 'project' ? this.specifierOf(id) : id;
    };
    return new Map(
      modules.map((module) => [this.specifierOf(module.id), withSpecifiers(module, specifierFor)]),
    );
  }

  private run(sources: Map<string, string>, options: BuildOptions): Promise<BuildResult> {
    const fromMemory: Plugin = {
      name: 'tagbook:modules',
      setup(esbuild) {
        esbuild.onResolve({ filter: /^tagbook-module:/ }, ({ path }) => ({
          path: path.slice(modulePrefix.length),
          namespace: 'tagbook-module',
        }));
        esbuild.onLoad({ filter: /./, namespace: 'tagbook-module' }, ({ path }) => ({
          contents: sources.get(modulePrefix + path),
        }));
      },
    };
    return build({
      ...commonOptions,
      ...(this.options.isDev ? { sourcemap: 'inline' } : minifyOptions),
      ...options,
      absWorkingDir: this.root,
      outdir: 'out',
      bundle: true,
      external: ['*'],
      write: false,
      plugins: [fromMemory],
    }).catch((error: BuildFailure) => {
      const [first] = error.errors ?? [];
      if (!first) throw error;
      // Its line is one of the compiled code.
      const file = first.location ? fileOfModule(this.idOf(first.location.file)) : undefined;
      throw new UserError({
        code: 'compile-error',
        file,
        message: `${first.text}.`,
        remedy: 'Mend the code in this file.',
      });
    });
  }
}

/** Packages first, then what components share, then each component: every step knows the names of what it imports. */
export async function linkWithEsbuild(options: LinkOptions): Promise<Linked> {
  const { input, modules } = options;
  const scanned = await scanModules(modules, input);
  const { rounds, shared, sharedEntries } = planChunks(scanned, input, options.isRoot);
  const packages = await options.bundlePackages(packageUses(scanned));
  const linker = new Linker(options, packages);
  await linker.linkShared(
    sharedEntries,
    [...shared].flatMap((id) => scanned.get(id) ?? []),
  );
  for (const roots of rounds) await linker.linkRoots(roots);
  return {
    files: linker.files,
    entry: linker.nameOf.get(input) ?? '',
    moduleIds: [...scanned.keys()],
    otherInputs: [],
    warnings: computedImports(scanned),
  };
}
