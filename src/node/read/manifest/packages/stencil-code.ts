import { dirname, join } from 'node:path';
import { isFile } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import type { StencilOutput } from '../../../project/toolchain/stencil.js';
import type { ElementCode, SetUp } from '../manifest.js';

/** The names under which the output's index offers the script that the loader would have run first. */
const setUpName = /\b(initialize|globalScripts)\b/;

function exportLists(file: string): string {
  return (
    readText(file)
      .match(/\bexport\s*(\{[^}]*|(async\s+)?(function|const)\s+\w+)/g)
      ?.join() ?? ''
  );
}

function setUpBeside(module: string): SetUp | undefined {
  const file = join(dirname(module), 'index.js');
  const name = isFile(file) ? setUpName.exec(exportLists(file))?.[0] : undefined;
  return name ? { file, name } : undefined;
}

/** The code of an element that Stencil has compiled into a package. */
export function stencilCode(tag: string, folder: string, output: StencilOutput): ElementCode | undefined {
  const packageFile = join(folder, 'package.json');
  const file = output.moduleFor(tag, packageFile);
  if (!file) return undefined;
  const loader = output.loaderFor(packageFile);
  const register = /\bdefineCustomElements?\b/.exec(exportLists(file))?.[0];
  if (file === loader) return { files: [file], register };
  return { files: [file], register, setUp: setUpBeside(file), spare: loader };
}
