import { realpathSync } from 'node:fs';
import { dirname } from 'node:path';
import { isInside, isInstalled, relativePath } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import { addMedia } from '../base/site-file.js';
import { isHidden, type DocsScope } from './scope.js';

/** Goes by where the file really is, since a symbolic link in the project can lead anywhere. */
function mayPublish(target: string, from: string, { linkable }: DocsScope): boolean {
  const real = realpathSync(target);
  // A package manager keeps packages where it likes, often in a hidden folder.
  if (isInstalled(target) && isInstalled(real)) return true;
  // A page outside the project is there because the config names it, so what lies beside it is asked for too.
  return [...linkable, realpathSync(dirname(from))].some(
    (folder) => isInside(folder, real) && !isHidden(relativePath(folder, real)),
  );
}

/** The path in the site of a file that the page `from` links to as `written`. One from outside gets a warning. */
export function publishLinked(
  target: string,
  written: string,
  from: string,
  scope: DocsScope,
): string | undefined {
  if (mayPublish(target, from, scope)) return addMedia(scope.media, target);
  scope.warnings.push({
    code: 'outside-file',
    ...placeOf(from, written),
    message: `The file "${written}" is not published: it lies outside the project, or is a link to a hidden file.`,
    remedy: 'Copy it into the project, or add its folder to `linkedFolders` in the config.',
  });
  return undefined;
}
