import { isFile, isInstalled } from '../files/paths.js';
import { Resolver } from '../files/resolver.js';
import { UserError, type Diagnostic } from '../diagnostics.js';
import { isRegistryModule, moduleFileOf, registryFileOf } from '../generate/registry-generator.js';
import type { Generated } from '../pipeline.js';
import { Assets, type SiteFile } from './assets.js';
import { bundlePackages, type PackageBundle, type PackageUse } from './bundle-packages.js';
import type { Compiler } from './compile.js';
import type { LinkOptions } from './link.js';
import { linkWithEsbuild } from './link-with-esbuild.js';
import { ProjectModules } from './project-modules.js';
import { runtimeUrls } from './runtime-url.js';

export interface BundleOptions {
  generated: Generated;
  compiler: Compiler;
  /** For the dev server: this registry in place of the whole one, with source maps and without minifying. */
  devRegistry?: string;
  /** Installed packages as they were bundled before. The dev server keeps this from one save to the next. */
  packageMemo?: Map<string, PackageBundle>;
}

export interface Bundle {
  /** By path in the folder that holds the bundle. */
  files: Map<string, SiteFile>;
  entry: string;
  /** The files that it was made from, installed packages' code apart. */
  inputs: Set<string>;
  warnings: Diagnostic[];
}

/** Only a package's own element may be broken: whatever the project imports must work. */
function checkBroken(
  { project, components }: Generated,
  { broken }: PackageBundle,
  uses: Map<string, PackageUse>,
): Diagnostic[] {
  if (!broken.size) return [];
  const byModule = new Map(components.map((component) => [moduleFileOf(project, component.id), component]));
  const warnings = new Map<string, Diagnostic>();
  for (const [file, failure] of broken) {
    for (const importer of uses.get(file)?.importers ?? []) {
      const { tag = '', element } = byModule.get(importer) ?? {};
      if (!element?.isThirdParty) throw new UserError(failure);
      const message = `<${tag}> cannot be bundled, and its page will say so: ${failure.message}`;
      if (element.definitions[0] === file)
        warnings.set(tag, { ...failure, code: 'broken-element', tag, message });
    }
  }
  return [...warnings.values()];
}

/** Bundles the project's code, and apart from it the installed packages that it turns out to import. */
export async function bundle(
  options: BundleOptions,
  sharedWithPackages = new Set<string>(),
): Promise<Bundle> {
  const { generated, compiler, devRegistry, packageMemo } = options;
  const { project, components } = generated;
  const { root } = project;
  const [input, isDev] = [registryFileOf(project), !!devRegistry];
  const [assets, resolver, runtimeUrl] = [
    new Assets(),
    new Resolver('code'),
    runtimeUrls(isDev ? '/' : '../'),
  ];
  const modules = new ProjectModules({
    generated: devRegistry ? new Map([...generated.files, [input, devRegistry]]) : generated.files,
    htmlStories: new Map(
      components.flatMap(({ storyFile }) =>
        storyFile?.format === 'html' ? [[storyFile.file, storyFile]] : [],
      ),
    ),
    ...{ root, assets, resolver, compiler, sharedWithPackages, runtimeUrl },
  });

  let packages: PackageBundle | undefined;
  let broken: Diagnostic[] = [];
  const linking: LinkOptions = {
    ...{ input, modules, isDev },
    isRoot: (id) => id === project.preview || isRegistryModule(project, id),
    async bundlePackages(uses) {
      packages = await bundlePackages({ root, uses, resolver, runtimeUrl, minify: !isDev }, packageMemo);
      broken = checkBroken(generated, packages, uses);
      return packages;
    },
  };
  const { rollupPlugins = [] } = project.config;
  const { files, entry, moduleIds, otherInputs, warnings } = rollupPlugins.length
    ? await (await import('./link-with-rollup.js')).linkWithRollup(linking, rollupPlugins)
    : await linkWithEsbuild(linking);

  const twice = moduleIds.filter((id) => packages?.inputs.has(id) && !id.endsWith('.json'));
  if (twice.length) return bundle(options, new Set([...sharedWithPackages, ...twice]));
  const inputs = [
    ...moduleIds,
    ...otherInputs,
    ...assets.inputs,
    ...(packages?.assets.inputs ?? []),
    ...[...(packages?.inputs ?? [])].filter((file) => !isInstalled(file)),
  ];
  return {
    files: new Map([...(packages?.assets.files ?? []), ...assets.files, ...files]),
    entry,
    inputs: new Set(inputs.filter((file) => generated.files.has(file) || isFile(file))),
    warnings: [...broken, ...warnings],
  };
}
