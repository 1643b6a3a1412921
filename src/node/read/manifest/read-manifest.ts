import { dirname, join, resolve } from 'node:path';
import { didYouMean, UserError } from '../../base/diagnostics.js';
import { findPackage, nearestPackageFolder, readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInstalled } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { dialects } from './dialects.js';
import { deprecationOf } from './documented.js';
import { objectOf, objectsOf, textOf, tidyPath, type Loose, type Manifest, type Module } from './manifest.js';

function modulesIn(json: Loose, file: string): Loose[] {
  const found = dialects.map((dialect) => dialect.modulesIn(json)).filter((modules) => modules !== undefined);
  if (found.length) return found.flat();
  const listNames = [...new Set(dialects.map(({ listName }) => `"${listName}"`))].join(' or ');
  throw new UserError({
    code: 'not-a-manifest',
    file,
    message: `The file is not a custom-elements manifest: it has no ${listNames} list.`,
    remedy: 'Point Tagbook at the custom-elements.json that the analyzer writes.',
  });
}

export function toModule(json: Loose, manifest: Manifest): Module {
  const module: Module = {
    manifest,
    path: tidyPath(json.path),
    declarations: [],
    exports: objectsOf(json.exports),
    about: { summary: json.summary, description: json.description, deprecated: json.deprecated },
  };
  module.declarations = objectsOf(json.declarations).map((raw) => ({
    module,
    name: textOf(raw.name) ?? '',
    raw,
  }));
  return module;
}

export function toManifest(parsed: unknown, about: Omit<Manifest, 'modules'>): Manifest {
  const json = objectOf(parsed);
  const isByTagbook = about.isAnalysed || json.generator === 'tagbook';
  const manifest: Manifest = { ...about, isByTagbook, deprecated: deprecationOf(json), modules: [] };
  manifest.modules = modulesIn(json, about.file).map((module) => toModule(module, manifest));
  manifest.modules.sort((a, b) => compareText(a.path, b.path));
  return manifest;
}

export function readManifest(file: string, packageFolder?: string): Manifest {
  if (!isFile(file)) {
    throw new UserError({
      code: 'missing-manifest',
      file,
      message: 'The manifest does not exist.',
      remedy:
        'Correct the path, generate the manifest first, or give `sources` in tagbook.config.ts to have Tagbook analyse them.',
    });
  }
  const folder = packageFolder ?? nearestPackageFolder(dirname(file)) ?? dirname(file);
  const json = readJson(file, 'Generate the manifest again, or mend it at this place.');
  const isThirdParty = !!packageFolder || isInstalled(file);
  return toManifest(json, { file, folder, packageName: readPackageJson(folder).name, isThirdParty });
}

const usualPlaces = ['custom-elements.json', 'dist/custom-elements.json', 'lib/custom-elements.json'];

export function manifestFileOf(packageFolder: string): string | undefined {
  const declared = textOf(readPackageJson(packageFolder).customElements);
  const candidates = declared ? [tidyPath(declared), ...usualPlaces] : usualPlaces;
  return candidates.map((path) => resolve(packageFolder, path)).find(isFile);
}

export function readPackageManifest(name: string, root: string): Manifest {
  const folder = findPackage(name, root);
  if (!folder) {
    const { dependencies, devDependencies } = readPackageJson(root);
    const others = Object.keys({ ...dependencies, ...devDependencies }).filter((other) => other !== name);
    throw new UserError({
      code: 'unknown-package',
      file: join(root, 'package.json'),
      message: `The package "${name}" is not installed: no node_modules here or above holds it.`,
      remedy: `${didYouMean(name, others)}Install it with \`npm install ${name}\`, or correct the name.`,
    });
  }
  const file = manifestFileOf(folder);
  if (file) return readManifest(file, folder);
  // The elements of a package with no manifest are found in its other files.
  const packageName = readPackageJson(folder).name;
  return {
    file: join(folder, 'package.json'),
    folder,
    packageName,
    isThirdParty: true,
    isMissing: true,
    modules: [],
  };
}
