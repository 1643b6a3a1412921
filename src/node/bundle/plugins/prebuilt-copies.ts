import { basename } from 'node:path';
import { parse } from 'es-module-lexer';
import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import { prebuiltEntries } from '../../base/own-package.js';
import { hashOf, isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';
import { onlyFor } from './only-for.js';

/**
 * Some modules of other packages are in every site already, as part of the shell. Where a project has installed the
 * very same ones, its elements use those, and a visitor downloads them once.
 */
class PrebuiltCopies {
  /** The modules' file names, without their folders. */
  readonly names: Set<string>;
  private readonly entriesByHash: Map<string, string>;

  constructor(private readonly resolver: Resolver) {
    const held = Object.entries(prebuiltEntries()).flatMap(([entry, { holds = [] }]) =>
      holds.map((module) => ({ ...module, entry })),
    );
    this.names = new Set(held.map(({ name }) => name));
    this.entriesByHash = new Map(held.map(({ hash, entry }) => [hash, entry]));
  }

  /** A module with the file's exports, taken from the copy. Nothing unless it and all that it imports have one. */
  replacementFor(file: string): string | undefined {
    const code = readText(file);
    const entry = this.entriesByHash.get(hashOf(code));
    if (!entry) return undefined;
    const [imports, exports] = parse(code);
    const areImportsHeld = imports.every(({ specifier }) => {
      if (!specifier) return false;
      const imported = this.resolver.resolve(specifier, file);
      return imported !== undefined && this.replacementFor(imported) !== undefined;
    });
    if (!areImportsHeld) return undefined;
    // What it passes on still comes from its source, or two `export *` of one binding would be taken for a conflict.
    const passedOn = exports.flatMap((each) => {
      if (each.type === 'direct') return [];
      const names = each.type === 'reexport' ? `{ ${each.importName} as ${each.name} }` : '*';
      return `export ${names} from ${literal(each.from)};`;
    });
    const own = exports.flatMap((each) => (each.type === 'direct' ? each.name : []));
    return [...passedOn, `export { ${own.join(', ')} } from "tagbook:${entry}";`].join('\n');
  }
}

export function prebuiltCopies(resolver: Resolver): Plugin {
  const copies = new PrebuiltCopies(resolver);
  const load = (id: string): string | undefined =>
    copies.names.has(basename(id)) && isFile(id) ? copies.replacementFor(id) : undefined;
  const id = new RegExp(`[\\\\/](${[...copies.names].join('|')})$`);
  return onlyFor({ id }, { name: 'tagbook:prebuilt-copies', load });
}
