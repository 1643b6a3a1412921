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

/** Follows a manifest's references to declarations, in the same package or another. */
export class References {
  private readonly byFolder = new Map<string, Manifest | undefined>();
  private readonly byName = new Map<Manifest, Map<string, Declaration[]>>();

  constructor(manifests: readonly Manifest[]) {
    for (const manifest of manifests) this.byFolder.set(manifest.folder, manifest);
  }

  /** `self` is the class that refers: it often has the same name as its base. */
  resolve(reference: Loose, from: Module, self?: Declaration, hops = 0): Declaration | undefined {
    const name = textOf(reference.name);
    const { manifest, path } = this.target(reference, from);
    if (!manifest || hops > 8) return undefined;

    const named = this.declarationsNamed(manifest, name).filter((declaration) => declaration !== self);
    const score = ({ module }: Declaration): number =>
      path ? sharedSuffix(module.path, path) : Number(module === from);
    const [best] = [...named].sort((a, b) => score(b) - score(a));
    if (best && score(best) > 0) return best;

    // The name may be an importer's own for a default export, or come through a barrel.
    const modules = path ? manifest.modules.filter((module) => sharedSuffix(module.path, path) > 0) : [];
    const [module] = modules.sort((a, b) => sharedSuffix(b.path, path) - sharedSuffix(a.path, path));
    const exported = [name, 'default']
      .map((wanted) => module?.exports.find((each) => each.name === wanted))
      .find(Boolean);
    const followed =
      module && exported && this.resolve(objectOf(exported.declaration), module, self, hops + 1);
    const classes = module?.declarations.filter((each) => each !== self && each.raw.kind === 'class') ?? [];
    return followed ?? best ?? (!name && classes.length === 1 ? classes[0] : undefined);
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

  private manifestIn(folder: string): Manifest | undefined {
    if (!this.byFolder.has(folder)) {
      try {
        const file = manifestFileOf(folder);
        this.byFolder.set(folder, file ? readManifest(file, folder) : undefined);
      } catch {
        // Nobody asked for this package, and its `.d.ts` files can stand in for a broken manifest.
        this.byFolder.set(folder, undefined);
      }
    }
    return this.byFolder.get(folder);
  }

  private declarationsNamed(manifest: Manifest, name: string | undefined): Declaration[] {
    let index = this.byName.get(manifest);
    if (!index) {
      this.byName.set(manifest, (index = new Map()));
      for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
        index.set(declaration.name, [...(index.get(declaration.name) ?? []), declaration]);
      }
    }
    return (name && index.get(name)) || [];
  }
}
