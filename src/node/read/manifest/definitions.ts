import { basename, dirname, join } from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { Locator } from './locate.js';
import { textOf, tidyPath, type FoundTag, type Manifest } from './manifest.js';

/** Where libraries keep the registration of a class that does not register itself. */
function neighboursOf(classFile: string, tag: string): string[] {
  const stem = basename(classFile).replace(/(\.(component|class|element))?\.\w+$/, '');
  const names = ['define', 'register', `${stem}.define`, `${stem}.register`, stem, tag, `../${tag}`];
  return names
    .flatMap((name) => ['js', 'ts'].map((end) => join(dirname(classFile), `${name}.${end}`)))
    .filter(isFile);
}

/** The modules that may register a tag, likeliest first. The canvas stops at the one that does. */
export function definitionsOf(
  { tag, declaration, definedIn }: FoundTag,
  locator: Locator,
  isAnalysed: boolean,
): string[] {
  const classFile = declaration && locator.classFile(declaration);
  const stated = [definedIn?.path, textOf(declaration?.raw.definitionPath)].map((path) =>
    locator.code(tidyPath(path)),
  );
  const definer = stated.find(Boolean);
  if (definer && isAnalysed) return [definer];
  if (definer) return classFile && classFile !== definer ? [definer, classFile] : [definer];
  if (classFile) return [...new Set([classFile, ...neighboursOf(classFile, tag)])];
  const lastResort = locator.byName(`${tag}.js`) ?? locator.packageRoot;
  return lastResort ? [lastResort] : [];
}

/** The file that `elements[tag].module` in the config names. */
export function configuredModule(project: Project, specifier: string, manifest: Manifest): string {
  const inPackage = join(manifest.folder, specifier.replace(`${manifest.packageName}/`, ''));
  const resolved = new Resolver('code', project.aliases).resolve(specifier, join(project.base, 'config.js'));
  if (resolved) return resolved;
  if (isFile(inPackage)) return inPackage;
  throw new UserError({
    code: 'unresolved-import',
    ...placeOf(project.configFiles.at(-1) ?? project.root, specifier),
    message: `The module "${specifier}" under \`elements\` does not exist.`,
    remedy: 'Give a path from the config file, starting with ./, or the specifier of an installed package.',
  });
}
