import { posix } from 'node:path';
import { findPackage, splitSpecifier } from '../../base/packages.js';
import { isFrameworkPackage } from '../types/frameworks.js';
import {
  objectOf,
  sharedSuffix,
  textOf,
  tidyPath,
  type Declaration,
  type Loose,
  type Manifest,
  type Module,
} from './manifest.js';
import { manifestFileOf, readManifest } from './read-manifest.js';

/** How many re-exports are followed, so that a cycle of them ends. */
const maxHops = 8;

/** The module whose path ends most like `path`. */
function closestModule({ modules }: Manifest, path: string): Module | undefined {
  if (!path) return undefined;
  const similar = modules.filter((module) => sharedSuffix(module.path, path) > 0);
  return similar.sort((a, b) => sharedSuffix(b.path, path) - sharedSuffix(a.path, path))[0];
}

function exportOf({ exports }: Module, name: string | undefined): Loose | undefined {
  return exports.find((each) => each.name === name) ?? exports.find((each) => each.name === 'default');
}

function onlyClassIn({ declarations }: Module, except: Declaration | undefined): Declaration | undefined {
  const classes = declarations.filter((each) => each !== except && each.raw.kind === 'class');
  return classes.length === 1 ? classes[0] : undefined;
}

/** Follows a manifest's references to declarations, in the same package or another. */
export class References {
  private readonly byFolder = new Map<string, Manifest | undefined>();
  private readonly byName = new Map<Manifest, Map<string, Declaration[]>>();

  constructor(manifests: readonly Manifest[]) {
    for (const manifest of manifests) this.byFolder.set(manifest.folder, manifest);
  }

  /** `self` is the class that holds the reference. It is never the result, although it often has its base's name. */
  resolve(reference: Loose, from: Module, self?: Declaration, hops = 0): Declaration | undefined {
    const name = textOf(reference.name);
    const { manifest, path } = this.target(reference, from);
    if (!manifest || hops > maxHops) return undefined;

    const named = this.declarationsNamed(manifest, name).filter((declaration) => declaration !== self);
    const score = ({ module }: Declaration): number =>
      path ? sharedSuffix(module.path, path) : Number(module === from);
    const [best] = [...named].sort((a, b) => score(b) - score(a));
    if (best && score(best) > 0) return best;

    // The name may be an importer's own for a default export, or come through a barrel.
    const module = closestModule(manifest, path);
    if (!module) return best;
    const exported = exportOf(module, name);
    const followed = exported
      ? this.resolve(objectOf(exported.declaration), module, self, hops + 1)
      : undefined;
    if (followed) return followed;
    return name ? best : onlyClassIn(module, self);
  }

  private target(reference: Loose, from: Module): { manifest: Manifest | undefined; path: string } {
    const written = (textOf(reference.module) ?? '').replaceAll('\\', '/');
    const path = /^\.\.\//.test(written) ? posix.join(posix.dirname(from.path), written) : tidyPath(written);
    const specifier = textOf(reference.package) ?? (written.startsWith('@') ? written : undefined);
    if (!specifier || specifier.startsWith('.')) return { manifest: from.manifest, path };
    const { name, subpath } = splitSpecifier(specifier);
    if (isFrameworkPackage(name) || name === 'global:') return { manifest: undefined, path };
    const folder = name === from.manifest.packageName ? undefined : findPackage(name, from.manifest.folder);
    // What is not installed is the package's own name, or an alias from its tsconfig.
    return { manifest: folder ? this.manifestIn(folder) : from.manifest, path: subpath || path };
  }

  manifestIn(folder: string): Manifest | undefined {
    if (!this.byFolder.has(folder)) {
      try {
        const file = manifestFileOf(folder);
        this.byFolder.set(folder, file ? readManifest(file, folder) : undefined);
      } catch {
        // A broken manifest of a mere dependency is no error: its `.d.ts` files give the inherited properties.
        this.byFolder.set(folder, undefined);
      }
    }
    return this.byFolder.get(folder);
  }

  private declarationsNamed(manifest: Manifest, name: string | undefined): Declaration[] {
    if (!name) return [];
    let index = this.byName.get(manifest);
    if (!index) {
      index = new Map();
      this.byName.set(manifest, index);
      for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
        index.set(declaration.name, [...(index.get(declaration.name) ?? []), declaration]);
      }
    }
    return index.get(name) ?? [];
  }
}
