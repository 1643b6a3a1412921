import { dirname, join, resolve } from 'node:path';
import { didYouMean, UserError } from '../../base/diagnostics.js';
import { findPackage, nearestPackageFolder, readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInstalled } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { objectOf, objectsOf, textOf, tidyPath, type Loose, type Manifest, type Module } from './manifest.js';

/** Before schema 1.0, a manifest was a flat list of tags. */
function moduleOfLegacyTag(tag: Loose): Loose {
  const members = objectsOf(tag.properties).map((property) => ({ ...property, kind: 'field' }));
  const methods = objectsOf(tag.methods).map((method) => ({ ...method, kind: 'method' }));
  return {
    path: tag.path,
    declarations: [{ ...tag, kind: 'class', name: '', tagName: tag.name, members: [...members, ...methods] }],
  };
}

export function toManifest(json: unknown, about: Omit<Manifest, 'modules'>): Manifest {
  const { modules, tags, generator } = objectOf(json);
  if (!Array.isArray(modules) && !Array.isArray(tags)) {
    throw new UserError({
      code: 'not-a-manifest',
      file: about.file,
      message: 'The file is not a custom-elements manifest: it has no "modules" or "tags" list.',
      remedy: 'Point Tagbook at the custom-elements.json that the analyzer writes.',
    });
  }
  const manifest: Manifest = {
    ...about,
    isByTagbook: about.isAnalysed || generator === 'tagbook',
    modules: [],
  };
  manifest.modules = [...objectsOf(modules), ...objectsOf(tags).map(moduleOfLegacyTag)].map((raw) => {
    const module: Module = {
      manifest,
      path: tidyPath(raw.path),
      declarations: [],
      exports: objectsOf(raw.exports),
    };
    module.declarations = objectsOf(raw.declarations).map((each) => ({
      module,
      name: textOf(each.name) ?? '',
      raw: each,
    }));
    return module;
  });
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
  const candidates = [...(declared ? [tidyPath(declared)] : []), ...usualPlaces];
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
  if (!file) {
    const declared = readPackageJson(folder).customElements;
    throw new UserError({
      code: 'missing-manifest',
      file: join(folder, 'package.json'),
      message: `The package "${name}" has no manifest. Looked for ${[...new Set([declared ?? [], usualPlaces].flat())].join(', ')}.`,
      remedy: 'If it has one elsewhere, name the file with --manifest.',
    });
  }
  return readManifest(file, folder);
}
