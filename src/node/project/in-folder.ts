import { readPackageJson } from '../base/packages.js';

/** As one of the package's scripts would run: configs take paths from the folder, and the version from a variable. */
export async function inFolder<T>(folder: string, action: () => Promise<T>): Promise<T> {
  const before = process.cwd();
  const { name = '', version = '' } = readPackageJson(folder);
  process.chdir(folder);
  Object.assign(process.env, { npm_package_name: name, npm_package_version: version });
  try {
    return await action();
  } finally {
    process.chdir(before);
  }
}
