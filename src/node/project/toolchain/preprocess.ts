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

async function compilerFor<Compiler>(names: string[], file: string, root: string): Promise<Compiler> {
  for (const folder of [dirname(file), root]) {
    for (const name of names) {
      const tool = await importTool<Compiler & { default?: Compiler }>(name, folder);
      if (tool) return 'compileString' in tool ? tool : (tool.default ?? tool);
    }
  }
  throw new UserError(missingCompiler(names[0] as string, file));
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

function failure(place: Place, message: string, whole: unknown): UserError {
  const remedy = 'Mend the stylesheet at this place.';
  const unbuilt = unbuiltIn(messageOf(whole), place.file ?? '');
  return new UserError(unbuilt ?? { code: 'compile-error', ...place, message, remedy });
}

async function compileSass(file: string, root: string, resolver: Resolver): Promise<Preprocessed> {
  const sass = await compilerFor<Sass>(['sass', 'sass-embedded'], file, root);
  // An importer gives one answer, and an import may have two: by tsconfig paths, and as a package.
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
    const { sassMessage, span } = error as {
      sassMessage?: string;
      span?: { url?: URL; start: Required<Place> };
    };
    const start = span && { line: span.start.line + 1, column: span.start.column + 1 };
    const place = { file: span?.url ? fileURLToPath(String(span.url)) : file, ...start };
    throw failure(place, sassMessage ?? messageOf(error), error);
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
    const {
      filename = file,
      line,
      column = 0,
      message,
    } = error as Place & { filename?: string; message: string };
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
