import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isFolder } from '../../base/paths.js';

const lightStylesheet = /^(.+)[-.]light-?dom\.css$/;

/**
 * An element cannot style what lies deep among its children, so some packages ship a stylesheet for the page beside its
 * module, such as `x-table-lightdom.css`. The element's parts, in the same folder, need it too.
 */
export function lightStylesOf(moduleFile: string | undefined): string[] | undefined {
  if (!moduleFile || !isFolder(dirname(moduleFile))) return undefined;
  const isForIt = (name: string): boolean => {
    const stem = lightStylesheet.exec(name)?.[1];
    return !!stem && (basename(moduleFile).startsWith(stem) || basename(dirname(moduleFile)) === stem);
  };
  const names = readdirSync(dirname(moduleFile)).filter(isForIt).sort();
  return names.length ? names.map((name) => join(dirname(moduleFile), name)) : undefined;
}
