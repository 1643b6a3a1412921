import { rollup, type Plugin, type RenderedChunk } from 'rollup';
import { prebuiltFolder } from '../../model/registry.js';
import { UserError, type Diagnostic } from '../diagnostics.js';
import { prebuiltEntries } from '../files/own-package.js';
import { hashOf, isFile, relativePath } from '../files/paths.js';
import { Resolver } from '../files/resolver.js';
import { moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Generated } from '../pipeline.js';
import { Assets, type SiteFile } from './assets.js';
import { bundlePackages, type PackageBundle } from './bundle-packages.js';
import type { Compiler } from './compile.js';
import { packagePrefix, projectPlugins } from './project-plugins.js';
import { blameImporter, toUserError } from './rollup-errors.js';

export interface BundleOptions {
  generated: Generated;
  compiler: Compiler;
  /** For the dev server: this registry in place of the whole one, with source maps and without minifying. */
  devRegistry?: string;
}

export interface Bundle {
  /** By path in the folder that holds the bundle. */
  files: Map<string, SiteFile>;
  entry: string;
  /** The files that it was made from, installed packages' code apart. */
  inputs: Set<string>;
  /** A package's elements that will show an error instead of themselves. */
  warnings: Diagnostic[];
}

function packageEntries(chunks: RenderedChunk[]): Map<string, Set<string>> {
  const entries = new Map<string, Set<string>>();
  for (const { importedBindings, dynamicImports } of chunks) {
    for (const [id, names] of [
      ...Object.entries(importedBindings),
      ...dynamicImports.map((each) => [each, ['*']] as const),
    ]) {
      if (!id.startsWith(packagePrefix)) continue;
      // An import for its effect alone must not be shaken out.
      entries.set(id, new Set([...(entries.get(id) ?? []), ...(names.length ? names : ['*'])]));
    }
  }
  return entries;
}

/** Only a package's own element may be broken: whatever the project imports must work. */
function checkBroken(
  { project, components }: Generated,
  { broken }: PackageBundle,
  importersOf: (file: string) => readonly string[],
): Diagnostic[] {
  const byModule = new Map(components.map((component) => [moduleFileOf(project, component.id), component]));
  const warnings = new Map<string, Diagnostic>();
  for (const [file, failure] of broken) {
    for (const importer of importersOf(file)) {
      const { tag = '', element } = byModule.get(importer) ?? {};
      if (!element?.isThirdParty) throw new UserError(failure);
      const message = `<${tag}> cannot be bundled, and its page will say so: ${failure.message}`;
      if (element.definitions[0] === file)
        warnings.set(tag, { ...failure, code: 'broken-element', tag, message });
    }
  }
  return [...warnings.values()];
}

/** Rollup bundles the project's code, and esbuild the installed packages that it turns out to import. */
export async function bundle(
  options: BundleOptions,
  sharedWithPackages = new Set<string>(),
): Promise<Bundle> {
  const { generated, compiler, devRegistry } = options;
  const { project, components } = generated;
  const { root } = project;
  const input = registryFileOf(project);
  const [assets, resolver, prebuilt] = [new Assets(), new Resolver('code'), prebuiltEntries()];
  const runtimeUrl = (specifier: string): string | undefined => {
    const entry =
      specifier === 'tagbook'
        ? prebuilt.api
        : specifier === 'tagbook/generated'
          ? prebuilt.generated
          : undefined;
    return entry && `${devRegistry ? '/' : '../'}${prebuiltFolder}/${entry.file}`;
  };

  // Rollup writes a stand-in for each package file, whose real name is not known until esbuild has run.
  const packageFiles = new Map<string, string>();
  const standIn = (id: string): string => {
    const name = packagePrefix + hashOf(relativePath(root, id.slice(packagePrefix.length)));
    packageFiles.set(name, id.slice(packagePrefix.length));
    return name;
  };
  let packages: Promise<PackageBundle> | undefined;
  let warnings: Diagnostic[] = [];
  const finishChunks: Plugin = {
    name: 'tagbook:finish',
    async renderChunk(code, _chunk, _options, { chunks }) {
      packages ??= (async () => {
        const byStandIn = [...packageEntries(Object.values(chunks))].map(
          ([name, names]) => [packageFiles.get(name) ?? '', names] as const,
        );
        const entries = new Map(byStandIn.sort(([a], [b]) => (a < b ? -1 : 1)));
        const importersOf = (file: string): string[] => {
          const info = this.getModuleInfo(packagePrefix + file);
          return info ? [...info.importers, ...info.dynamicImporters] : [];
        };
        const result = await bundlePackages({
          root,
          entries,
          assets,
          resolver,
          runtimeUrl,
          minify: !devRegistry,
        }).catch((error: unknown) => {
          throw blameImporter(error, (name) =>
            [...entries].flatMap(([file, names]) => (names.has(name) ? importersOf(file) : [])),
          );
        });
        warnings = checkBroken(generated, result, importersOf);
        return result;
      })();
      const { fileOf } = await packages;
      const linked = code.replace(
        /tagbook-package:[0-9a-f]{16}/g,
        (name) => `./${fileOf.get(packageFiles.get(name) ?? '')}`,
      );
      return {
        code: devRegistry ? linked : await compiler.minify(linked),
        map: null,
      };
    },
  };

  const plugins = projectPlugins({
    generated: devRegistry ? new Map([...generated.files, [input, devRegistry]]) : generated.files,
    htmlStories: new Map(
      components.flatMap(({ storyFile }) =>
        storyFile?.format === 'html' ? [[storyFile.file, storyFile]] : [],
      ),
    ),
    userPlugins: project.config.rollupPlugins ?? [],
    ...{ root, assets, resolver, compiler, sharedWithPackages, runtimeUrl },
  });
  try {
    const build = await rollup({
      input,
      plugins: [...plugins, finishChunks],
      // Elements register themselves as they load, so there is little to shake out and much time to save.
      treeshake: false,
      cache: false,
      makeAbsoluteExternalsRelative: false,
      preserveEntrySignatures: 'allow-extension',
      onLog: () => undefined,
    });
    const { output } = await build
      .generate({
        format: 'es',
        entryFileNames: devRegistry ? 'registry.js' : 'registry-[hash].js',
        chunkFileNames: '[name]-[hash].js',
        assetFileNames: '[name]-[hash][extname]',
        sanitizeFileName: (name) => name.replace(/[^\w./-]/g, '_').replace(/^[._]/, 'x'),
        hashCharacters: 'base36',
        generatedCode: 'es2015',
        externalImportAttributes: false,
        sourcemap: devRegistry ? 'inline' : false,
        paths: (id) => (id.startsWith(packagePrefix) ? standIn(id) : id),
      })
      .finally(() => build.close());

    const modules = output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const packageInputs = (await packages)?.inputs;
    const twice = modules.filter((id) => packageInputs?.has(id) && !id.endsWith('.json'));
    if (twice.length) return await bundle(options, new Set([...sharedWithPackages, ...twice]));

    const files = new Map(assets.files);
    for (const file of output) files.set(file.fileName, file.type === 'chunk' ? file.code : file.source);
    const inputs = new Set(
      [...modules, ...build.watchFiles, ...assets.inputs, ...sharedWithPackages].filter(isFile),
    );
    return { files, entry: output[0].fileName, inputs, warnings };
  } catch (error) {
    throw toUserError(error);
  }
}
