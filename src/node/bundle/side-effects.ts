import { dirname } from 'node:path';
import picomatch from 'picomatch';
import { readPackageJson } from '../base/packages.js';
import { relativePath } from '../base/paths.js';

type Test = (path: string) => boolean;

function testOf(packageFolder: string): Test {
  const { sideEffects } = readPackageJson(packageFolder);
  if (!Array.isArray(sideEffects)) return () => sideEffects !== false;
  // A pattern without a slash matches in any folder.
  const globs = sideEffects.map((glob) => (glob.includes('/') ? glob.replace(/^\.\//, '') : `**/${glob}`));
  return picomatch(globs, { dot: true });
}

/** Whether a package's file must run even where nothing of it is used, by the `sideEffects` of its package.json. */
export function sideEffectsReader(): (file: string, packageJsonPath: string | undefined) => boolean {
  const tests = new Map<string, Test>();
  return (file, packageJsonPath) => {
    if (!packageJsonPath) return true;
    const folder = dirname(packageJsonPath);
    const test = tests.get(folder) ?? testOf(folder);
    tests.set(folder, test);
    return test(relativePath(folder, file));
  };
}
