// Reads what scripts import and export, without running them.
import { parse } from 'es-module-lexer';
import { componentFilePattern } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';
import { namesIn } from './css-variables.js';
import type { Export } from './look.js';

const importedPath = /(?:from|import)\s*\(?\s*['"]([^'"?\n]+)/g;
const scriptOrStylesheet = /\.([cm]?[jt]sx?|css|s[ac]ss|less)$/;
const maxReexportDepth = 4;

/** The text of the entries and of what they import, nearest first. `isPart` says which imported files count. */
export function readModules(
  entries: string[],
  resolver: Resolver,
  isPart: (file: string) => boolean,
  maxModules: number,
): Map<string, string> {
  const files = new Set(entries);
  const texts = new Map<string, string>();
  for (const file of files) {
    const code = readText(file);
    texts.set(file, code);
    for (const specifier of namesIn(code, importedPath)) {
      if (files.size >= maxModules) break;
      const imported = resolver.resolve(specifier, file);
      if (!imported || !isPart(imported)) continue;
      if (scriptOrStylesheet.test(imported) || componentFilePattern.test(imported)) files.add(imported);
    }
  }
  return texts;
}

function exportsIn(file: string): ReturnType<typeof parse>[1] {
  try {
    return parse(readText(file))[1];
  } catch {
    // The bundler reports a file that cannot be parsed, if anything needs it.
    return [];
  }
}

/**
 * A module's exports whose names match, by those names. Each is followed to the module that has it, so that importing it
 * does not load the whole library.
 */
export function findExports(
  file: string,
  isWanted: (name: string) => boolean,
  resolver: Resolver,
  depth = 0,
): Map<string, Export> {
  const found = new Map<string, Export>();
  const deeper = (specifier: string, test: (name: string) => boolean): Map<string, Export> => {
    const target = depth < maxReexportDepth ? resolver.resolve(specifier, file) : undefined;
    return target ? findExports(target, test, resolver, depth + 1) : new Map();
  };
  for (const each of exportsIn(file)) {
    if (each.type === 'reexport-all') {
      for (const [name, source] of deeper(each.from, isWanted)) if (!found.has(name)) found.set(name, source);
    } else if (isWanted(each.name) && /^[\w$]+$/.test(each.name)) {
      const [source] =
        each.type === 'reexport' ? deeper(each.from, (name) => name === each.importName).values() : [];
      found.set(each.name, source ?? { file, name: each.name });
    }
  }
  return found;
}
