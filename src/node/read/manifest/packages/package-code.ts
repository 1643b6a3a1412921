// Chooses the modules that define an element of a published package.
import { basename, dirname, join, posix } from 'node:path';
import { ancestorsOf, isFile, isInside } from '../../../base/paths.js';
import { isBare } from '../../../base/resolver.js';
import type { Locator } from '../locate.js';
import type { ElementCode, FoundTag } from '../manifest.js';
import type { PackageScripts } from './package-scripts.js';
import { packageText } from './read-script.js';

/** Folders that say nothing about which element is in them. */
const plainFolder = /^(\.*|src|lib|dist|components?|elements?)$/;

/** A `register.js` or `define.js` above the class, which may set the library up before it registers the tag. */
function registrarsAbove(classFile: string, folder: string): string[] {
  return [...ancestorsOf(dirname(classFile))]
    .filter((each) => each === folder || isInside(folder, each))
    .flatMap((each) => ['register.js', 'define.js'].map((name) => join(each, name)))
    .filter(isFile);
}

/** The subpath that is named after the tag or after a folder of its class, as in `kit/button`. */
function namedSubpath({ tag, declaration }: FoundTag, locator: Locator): string | undefined {
  const folders = posix.dirname(declaration?.module.path ?? '').split('/');
  const names = [tag, tag.slice(tag.indexOf('-') + 1), ...folders.reverse()];
  return names
    .filter((name) => !plainFolder.test(name))
    .flatMap((name) => [locator.exported(`/${name}`), locator.exported(`/${name}.js`)])
    .find((file) => file && /\.m?js$/.test(file));
}

/** Whether a module has code, and neither it nor what it imports can register an element. */
function isInert(file: string, scripts: PackageScripts): boolean {
  const files = [...scripts.reach(file)];
  const code = files.map(packageText).join('').trim();
  const usesPackages = files.some((each) => scripts.script(each).imports.some(isBare));
  return code !== '' && !usesPackages && !/define|register|customElement|\b(import|require)\(/i.test(code);
}

/** `stated` are the modules that the manifest leads to, likeliest first. Gives them with those that the code shows. */
function definitionsOf(
  found: FoundTag,
  stated: string[],
  locator: Locator,
  scripts: PackageScripts,
): string[] {
  const { tag, declaration, definedIn } = found;
  const definer = definedIn && locator.exactCode(definedIn.path);
  const classFile = declaration && locator.exactCode(declaration.module.path);
  const registers = (file: string): boolean =>
    [...scripts.reach(file)].some((each) => scripts.registers(each, tag));
  if (definer && definer !== classFile) return stated;

  const near = [...stated, ...(classFile ? registrarsAbove(classFile, locator.folder) : [])];
  const isGuess = (file: string): boolean => file === locator.packageRoot && file !== classFile;
  const [best] = scripts.registrars.get(tag) ?? [];
  // A class that only states its tag is registered by a neighbour or by a static method.
  if (classFile && best?.file === classFile && !best.isCertain) return stated;
  const registrar =
    near.find((file) => !isGuess(file) && registers(file)) ??
    (best && (scripts.entryFor(best.file) ?? best.file));
  if (registrar) {
    const holdsClass = classFile && scripts.reach(registrar).has(classFile);
    if (classFile && !holdsClass) return stated;
    return [...new Set([registrar, ...(classFile ? [classFile] : [])])];
  }
  if (classFile) return stated;
  const subpath = namedSubpath(found, locator);
  if (!subpath) return stated.filter((file) => !isGuess(file) || !isInert(file, scripts));
  const namesake = stated.filter((file) => !isGuess(file) && basename(file) !== 'index.js');
  return [...new Set([subpath, ...namesake])];
}

export function packageCode(
  found: FoundTag,
  stated: string[],
  locator: Locator,
  scripts: PackageScripts,
): ElementCode {
  const files = definitionsOf(found, stated, locator, scripts);
  const isUsed = (registrar: string): boolean => files.some((file) => scripts.reach(file).has(registrar));
  const copy = scripts.registrars.get(found.tag)?.find(({ file, isCertain }) => isCertain && !isUsed(file));
  return { files, spare: copy?.file };
}
