import { rollup, type Plugin, type PluginContext, type RenderedChunk } from 'rollup';
import { hashOf, relativePath } from '../files/paths.js';
import type { PackageBundle, PackageUse } from './bundle-packages.js';
import { safeChunkName, type Linked, type LinkOptions } from './link.js';
import { toUserError } from './rollup-errors.js';
import { aroundUserPlugins, packagePrefix } from './rollup-plugins.js';

function packageUses(
  chunks: RenderedChunk[],
  filesByStandIn: Map<string, string>,
  context: PluginContext,
): Map<string, PackageUse> {
  const uses = new Map<string, PackageUse>();
  for (const { importedBindings, dynamicImports } of chunks) {
    for (const [id, names] of [
      ...Object.entries(importedBindings),
      ...dynamicImports.map((each) => [each, ['*']] as const),
    ]) {
      const file = filesByStandIn.get(id);
      if (!file) continue;
      const { importers = [], dynamicImporters = [] } = context.getModuleInfo(packagePrefix + file) ?? {};
      const use = uses.get(file) ?? { names: new Set(), importers: [...importers, ...dynamicImporters] };
      // An import for its effect alone must not be shaken out.
      for (const name of names.length ? names : ['*']) use.names.add(name);
      uses.set(file, use);
    }
  }
  return uses;
}

/** Slower than esbuild, but the user's plugins get every hook that they were written for. */
export async function linkWithRollup(options: LinkOptions, userPlugins: Plugin[]): Promise<Linked> {
  const { input, modules, isDev } = options;
  const { root, compiler } = modules.sources;

  // Rollup writes a stand-in for each package file, whose real name is not known until esbuild has run.
  const filesByStandIn = new Map<string, string>();
  const standIn = (id: string): string => {
    const name = packagePrefix + hashOf(relativePath(root, id.slice(packagePrefix.length)));
    filesByStandIn.set(name, id.slice(packagePrefix.length));
    return name;
  };
  let packages: Promise<PackageBundle> | undefined;
  const finishChunks: Plugin = {
    name: 'tagbook:finish',
    async renderChunk(code, _chunk, _options, { chunks }) {
      packages ??= options.bundlePackages(packageUses(Object.values(chunks), filesByStandIn, this));
      const { fileOf } = await packages;
      const linked = code.replace(
        /tagbook-package:[0-9a-f]{16}/g,
        (name) => `./${fileOf.get(filesByStandIn.get(name) ?? '')}`,
      );
      return { code: isDev ? linked : await compiler.minify(linked), map: null };
    },
  };

  try {
    const build = await rollup({
      input,
      plugins: [...aroundUserPlugins(modules, userPlugins), finishChunks],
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
        entryFileNames: isDev ? 'registry.js' : 'registry-[hash].js',
        chunkFileNames: '[name]-[hash].js',
        assetFileNames: '[name]-[hash][extname]',
        sanitizeFileName: safeChunkName,
        hashCharacters: 'base36',
        generatedCode: 'es2015',
        externalImportAttributes: false,
        sourcemap: isDev ? 'inline' : false,
        paths: (id) => (id.startsWith(packagePrefix) ? standIn(id) : id),
      })
      .finally(() => build.close());
    return {
      files: new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source])),
      entry: output[0].fileName,
      moduleIds: output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
      otherInputs: build.watchFiles,
      warnings: [],
    };
  } catch (error) {
    throw toUserError(error);
  }
}
