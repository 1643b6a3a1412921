import { dirname, join } from 'node:path';
import { isFile } from '../../../base/paths.js';
import { readPackageJson } from '../../../base/packages.js';
import type { StencilOutput } from '../../../project/toolchain/stencil.js';
import type { Locator } from '../locate.js';
import { objectOf, type ElementCode, type FoundTag, type SetUp } from '../manifest.js';
import { packageText, readScript } from './read-script.js';
import { collectionFileOf } from './stencil-collection.js';

/** The names under which the output's index offers the script that the loader would have run first. */
const setUpName = /\b(initialize|globalScripts)\b/;

function exportLists(file: string): string {
  return (
    packageText(file)
      .match(/\bexport\s*(\{[^}]*|(async\s+)?(function|const)\s+\w+)/g)
      ?.join() ?? ''
  );
}

function setUpBeside(module: string): SetUp | undefined {
  const file = join(dirname(module), 'index.js');
  const name = isFile(file) ? setUpName.exec(exportLists(file))?.[0] : undefined;
  return name ? { file, name } : undefined;
}

function isByStencil({ tag, declaration }: FoundTag, locator: Locator): boolean {
  const { folder } = locator;
  if (declaration?.raw.isStencil || objectOf(readPackageJson(folder)).collection || collectionFileOf(folder))
    return true;
  const namesake = locator.byName(`${tag}.js`);
  if (namesake && /\bdefineCustomElement\b/.test(exportLists(namesake))) return true;
  const classFile = declaration && locator.classFile(declaration);
  return !!classFile && readScript(classFile).imports.includes('@stencil/core');
}

/** The code of an element, if Stencil has compiled it into the package. */
export function stencilCode(
  found: FoundTag,
  locator: Locator,
  output: StencilOutput,
): ElementCode | undefined {
  if (!isByStencil(found, locator)) return undefined;
  const { tag } = found;
  const packageFile = join(locator.folder, 'package.json');
  const file = output.moduleFor(tag, packageFile);
  if (!file) return undefined;
  const loader = output.loaderFor(packageFile);
  const register = /\bdefineCustomElements?\b/.exec(exportLists(file))?.[0];
  if (file === loader) return { files: [file], register };
  return { files: [file], register, setUp: setUpBeside(file), spare: loader };
}
