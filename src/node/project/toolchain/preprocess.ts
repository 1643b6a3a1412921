// Sass and Less, through the project's own compilers.
import { dirname, extname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { messageOf, UserError, type Place } from '../../base/diagnostics.js';
import { findPackage, splitSpecifier } from '../../base/packages.js';
import { stylesheetPattern } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver, type Alias } from '../../base/resolver.js';
import { unbuiltIn } from '../../base/unresolved.js';
import { importTool, missingCompiler } from './tools.js';

export interface Preprocessed {
  css: string;
  /** The other files that it was made from. */
  inputs: string[];
}

interface Sass {
  compileString(source: string, options: object): { css: string; loadedUrls: URL[] };
  Logger: { silent: unknown };
}

interface Less {
  render(source: string, options: object): Promise<{ css: string; imports: string[] }>;
  FileManager: new () => { loadFile(name: string, folder: string, ...rest: unknown[]): unknown };
}

interface SassError {
  sassMessage?: string;
  /** Its line and column count from 0. */
  span?: { url?: URL; start: { line: number; column: number } };
}

interface LessError {
  message: string;
  filename?: string;
  line?: number;
  /** From 0. */
  column?: number;
}

/** Imports the first of these packages that is installed. */
async function compilerFor<Compiler>(
  names: [string, ...string[]],
  file: string,
  root: string,
): Promise<Compiler> {
  for (const folder of [dirname(file), root]) {
    for (const name of names) {
      const tool = await importTool<Compiler & { default?: Compiler }>(name, folder);
      if (!tool) continue;
      // Sass exports its API by name, and Less as its default export.
      return 'compileString' in tool ? tool : (tool.default ?? tool);
    }
  }
  throw new UserError(missingCompiler(names[0], file));
}

/** Where an import that is not beside its importer may be. The compiler tries partials and extensions itself. */
function placesOf(written: string, importer: string, resolver: Resolver): string[] {
  const specifier = written.replace(/^(~|pkg:)/, '');
  const resolved = resolver.resolve(specifier, importer);
  if (resolved && stylesheetPattern.test(resolved)) return [resolved];
  return resolver.meaningsOf(specifier, importer).flatMap((meaning) => {
    const { name, subpath } = splitSpecifier(meaning);
    const folder = findPackage(name, dirname(importer));
    if (folder) return join(folder, subpath);
    return meaning === specifier ? [] : meaning;
  });
}

function placeOfSassError({ span }: SassError, file: string): Place & { file: string } {
  if (!span) return { file };
  const { line, column } = span.start;
  return { file: span.url ? fileURLToPath(String(span.url)) : file, line: line + 1, column: column + 1 };
}

function failure(place: Place & { file: string }, message: string, whole: unknown): UserError {
  const remedy = 'Mend the stylesheet at this place.';
  const unbuilt = unbuiltIn(messageOf(whole), place.file);
  return new UserError(unbuilt ?? { code: 'compile-error', ...place, message, remedy });
}

async function compileSass(file: string, root: string, resolver: Resolver): Promise<Preprocessed> {
  const sass = await compilerFor<Sass>(['sass', 'sass-embedded'], file, root);
  // An import may have two places, by tsconfig paths and as a package. An importer gives one, so the first and the last
  // each have their own.
  const importers = [0, -1].map((index) => ({
    findFileUrl(specifier: string, context: { containingUrl?: URL | null }): URL | null {
      const importer = context.containingUrl ? fileURLToPath(context.containingUrl) : file;
      const place = placesOf(specifier, importer, resolver).at(index);
      return place ? pathToFileURL(place) : null;
    },
  }));
  try {
    const { css, loadedUrls } = sass.compileString(readText(file), {
      url: pathToFileURL(file),
      syntax: file.endsWith('.sass') ? 'indented' : 'scss',
      loadPaths: [dirname(file)],
      importers,
      charset: false,
      logger: sass.Logger.silent,
    });
    return { css, inputs: loadedUrls.map((url) => fileURLToPath(url)) };
  } catch (error) {
    const sassError = error as SassError;
    throw failure(placeOfSassError(sassError, file), sassError.sassMessage ?? messageOf(error), error);
  }
}

async function compileLess(file: string, root: string, resolver: Resolver): Promise<Preprocessed> {
  const less = await compilerFor<Less>(['less'], file, root);
  class Files extends less.FileManager {
    override loadFile(name: string, folder: string, ...rest: unknown[]): unknown {
      const importer = join(folder, 'importer.less');
      const path = resolver.resolve(`./${name}`, importer) ?? placesOf(name, importer, resolver)[0];
      return super.loadFile(path ?? name, folder, ...rest);
    }
  }
  const install = (_: Less, manager: { addFileManager(files: Files): void }): void =>
    manager.addFileManager(new Files());
  try {
    const { css, imports } = await less.render(readText(file), { filename: file, plugins: [{ install }] });
    return { css, inputs: imports };
  } catch (error) {
    const { filename = file, line, column = 0, message } = error as LessError;
    throw failure({ file: filename, line, column: column + 1 }, message, error);
  }
}

/** Gives plain CSS as it is. */
export function preprocessor(
  root: string,
  aliases: readonly Alias[],
): (file: string) => Promise<Preprocessed> {
  const forSass = new Resolver('sass', aliases);
  const forLess = new Resolver('less', aliases);
  return async (file) => {
    if (/\.s[ac]ss$/.test(file)) return compileSass(file, root, forSass);
    return extname(file) === '.less' ? compileLess(file, root, forLess) : { css: readText(file), inputs: [] };
  };
}
