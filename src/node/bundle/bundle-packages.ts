import { basename, extname, relative, resolve } from 'node:path';
import { build, type BuildFailure, type Message, type Metafile, type Plugin } from 'esbuild';
import { diagnosticsOf, UserError, type Diagnostic } from '../diagnostics.js';
import { compareText, isFile, isInstalled, relativePath } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { exportConditions, mainFields, type Resolver } from '../files/resolver.js';
import { literal } from '../generate/code.js';
import { assetPattern, importsForEffect, splitQuery, Assets } from './assets.js';
import { commonOptions, minifyOptions, processEnv } from './compile.js';
import { blameImporter, diagnosticOfMessage } from './esbuild-errors.js';
import { importsOfOutputs, type OutputImports } from './output-imports.js';
import { PrebuiltCopies } from './prebuilt-copies.js';
import type { RuntimeUrl } from './runtime-url.js';

/** What the project imports from one file of an installed package. */
export interface PackageUse {
  /** `*` asks for the whole of it. */
  names: Set<string>;
  importers: string[];
}

export interface PackageOptions {
  root: string;
  uses: Map<string, PackageUse>;
  resolver: Resolver;
  minify: boolean;
  runtimeUrl: RuntimeUrl;
}

export interface PackageBundle {
  /** The output file for each entry. */
  fileOf: Map<string, string>;
  /** Its `files` has the code too. */
  assets: Assets;
  imports: OutputImports;
  inputs: Set<string>;
  /** The entries that throw when they are loaded, and why. */
  broken: Map<string, Diagnostic>;
}

/** What earlier attempts have shown to need special care. */
interface Exceptions {
  failed: Map<string, Diagnostic>;
  withUrls: Set<string>;
  missingLazy: Set<string>;
}

const maxAttempts = 12;

function anyOf(texts: Iterable<string>, start = '^'): RegExp {
  return new RegExp(
    `${start}(${[...texts].map((text) => text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')).join('|')})$`,
  );
}

function packagesPlugin(
  { root, uses, resolver, runtimeUrl }: PackageOptions,
  assets: Assets,
  exceptions: Exceptions,
): Plugin {
  return {
    name: 'tagbook:packages',
    setup(esbuild) {
      esbuild.onResolve({ filter: /^tagbook-entry:/ }, ({ path }) => ({
        path: path.slice(14),
        namespace: 'entry',
      }));
      esbuild.onLoad({ filter: /./, namespace: 'entry' }, ({ path }) => {
        const file = resolve(root, path);
        const names = [...(uses.get(file)?.names ?? [])].sort().map(literal);
        return { contents: `export { ${names.join(', ')} } from ${literal(file)};`, resolveDir: root };
      });
      esbuild.onResolve({ filter: /^tagbook([/:]|$)/ }, ({ path }) => ({
        path: runtimeUrl(path) ?? path,
        external: true,
      }));
      esbuild.onResolve({ filter: anyOf(exceptions.missingLazy) }, ({ kind }) =>
        kind === 'dynamic-import' ? { external: true } : undefined,
      );
      esbuild.onResolve({ filter: assetPattern }, ({ path: specifier, importer }) => {
        const { path, query } = splitQuery(specifier);
        const file = resolver.resolve(path, importer);
        if (!file || !assetPattern.test(query ? specifier : file)) return undefined;
        const mode = query || (importsForEffect(readText(importer), specifier) ? 'global' : '');
        return { path: relativePath(root, file) + (mode && `?${mode}`), namespace: 'asset' };
      });
      esbuild.onLoad({ filter: /./, namespace: 'asset' }, ({ path }) =>
        assets.moduleFor(resolve(root, path)).then(
          (contents) => ({ contents }),
          (error: unknown) => ({ errors: [{ text: diagnosticsOf(error)[0]?.message }] }),
        ),
      );
      const copies = new PrebuiltCopies(resolver);
      esbuild.onLoad({ filter: anyOf(copies.names, '[\\\\/]') }, ({ path }) => {
        const contents = copies.replacementFor(path);
        return contents === undefined ? undefined : { contents };
      });
      // CommonJS, so that importing any name from it compiles.
      esbuild.onLoad({ filter: anyOf(exceptions.failed.keys()) }, ({ path }) => {
        const message = `${path.replaceAll('\\', '/').replace(/.*\/node_modules\//, '')} could not be bundled: ${exceptions.failed.get(path)?.message}`;
        return { contents: `throw new Error(${literal(message)}); module.exports = {};`, loader: 'js' };
      });
      esbuild.onLoad({ filter: anyOf(exceptions.withUrls) }, ({ path }) => ({
        contents: assets.rewriteUrls(readText(path), path),
        loader: 'default',
      }));
    },
  };
}

/** Returns whether the errors taught anything that another attempt could use. */
function learnFrom(errors: Message[], root: string, { failed, missingLazy }: Exceptions): boolean {
  const before = failed.size + missingLazy.size;
  for (const error of errors) {
    const diagnostic = diagnosticOfMessage(error, root);
    const missing = /^Could not resolve "(.*)"$/.exec(error.text)?.[1];
    const isLazy = /import\(\s*$/.test(error.location?.lineText.slice(0, error.location.column) ?? '');
    if (missing && isLazy) missingLazy.add(missing);
    else if (
      diagnostic.file &&
      !/^(entry|asset):/.test(error.location?.file ?? '') &&
      !failed.has(diagnostic.file)
    )
      failed.set(diagnostic.file, diagnostic);
  }
  return failed.size + missingLazy.size > before;
}

function firstFailure(
  input: string,
  { inputs }: Metafile,
  root: string,
  failed: Map<string, Diagnostic>,
): Diagnostic | undefined {
  const reached = new Set(failed.size ? [input] : []);
  for (const each of reached) {
    const failure = failed.get(resolve(root, each));
    if (failure) return failure;
    for (const { path, kind } of inputs[each]?.imports ?? [])
      if (kind !== 'dynamic-import') reached.add(path);
  }
  return undefined;
}

async function bundleAfresh(options: PackageOptions): Promise<PackageBundle> {
  const { root, uses } = options;
  const assets = new Assets();
  const exceptions: Exceptions = { failed: new Map(), withUrls: new Set(), missingLazy: new Set() };
  const inputOf = new Map(
    [...uses].map(([file, { names }]) => [
      file,
      `${names.has('*') ? '' : 'entry:'}${relativePath(root, file)}`,
    ]),
  );
  const entryPoints = [...inputOf].map(([file, input]) => ({
    in: input.startsWith('entry:') ? `tagbook-${input}` : file,
    out: basename(file, extname(file)).replace(/[^\w-]/g, '_'),
  }));

  for (let attempt = 1; ; attempt++) {
    const result = await build({
      ...commonOptions,
      ...(options.minify && minifyOptions),
      // Some frameworks make the tag from the class's name.
      keepNames: options.minify,
      define: processEnv,
      entryPoints,
      absWorkingDir: root,
      outdir: 'out',
      entryNames: '[name]-[hash]',
      chunkNames: 'chunk-[hash]',
      bundle: true,
      splitting: true,
      conditions: exportConditions,
      mainFields,
      write: false,
      metafile: true,
      plugins: [packagesPlugin(options, assets, exceptions)],
    }).catch((error: BuildFailure) => {
      if (!error.errors) throw error;
      if (attempt < maxAttempts && learnFrom(error.errors, root, exceptions)) return undefined;
      throw new UserError(...error.errors.slice(0, 5).map((message) => diagnosticOfMessage(message, root)));
    });
    if (!result) continue;

    const { outputFiles, metafile } = result;
    // A hook on every file would be slow, so only the chunks that turn out to have such a URL are searched.
    const withUrls = outputFiles
      .filter(({ text }) => text.includes('import.meta.url'))
      .flatMap(({ path }) => Object.keys(metafile.outputs[relativePath(root, path)]?.inputs ?? {}))
      .filter((input) => !/^(entry|asset|\(disabled\)):|\*/.test(input))
      .map((input) => resolve(root, input))
      .filter((file) => !exceptions.withUrls.has(file) && readText(file).includes('import.meta.url'));
    for (const file of withUrls) exceptions.withUrls.add(file);
    if (withUrls.length) continue;

    for (const { path, contents } of outputFiles)
      assets.files.set(relative(resolve(root, 'out'), path), contents);
    const outputOf = new Map(
      Object.entries(metafile.outputs).map(([path, { entryPoint }]) => [entryPoint, basename(path)]),
    );
    const failures = [...inputOf].map(
      ([file, input]) => [file, firstFailure(input, metafile, root, exceptions.failed)] as const,
    );
    return {
      fileOf: new Map([...inputOf].map(([file, input]) => [file, outputOf.get(input) ?? ''])),
      assets,
      imports: importsOfOutputs(metafile),
      inputs: new Set(Object.keys(metafile.inputs).map((input) => resolve(root, input))),
      broken: new Map(failures.flatMap(([file, failure]) => (failure ? [[file, failure]] : []))),
    };
  }
}

/** Bundles installed packages in one pass. `memo` keeps those bundles that have no file of the project's in them. */
export async function bundlePackages(
  options: PackageOptions,
  memo?: Map<string, PackageBundle>,
): Promise<PackageBundle> {
  const uses = [...options.uses].sort(([a], [b]) => compareText(a, b));
  const key = JSON.stringify(uses.map(([file, { names }]) => [file, ...[...names].sort()]));
  const known = memo?.get(key);
  if (known) return known;
  const bundled = await bundleAfresh({ ...options, uses: new Map(uses) }).catch((error: unknown) => {
    throw blameImporter(error, (name) =>
      uses.flatMap(([, use]) => (use.names.has(name) ? use.importers : [])),
    );
  });
  // Some inputs are esbuild's own, and no files.
  const mayChange = (input: string): boolean => !isInstalled(input) && isFile(input);
  if (memo && !bundled.broken.size && ![...bundled.inputs, ...bundled.assets.inputs].some(mayChange))
    memo.set(key, bundled);
  return bundled;
}
