// Finds the installed files that a library fetches while it runs: under its base path, or from another host.
import { join, posix } from 'node:path';
import { relativePath } from '../../base/paths.js';
import type { HandSetUp } from './hand-set-up.js';
import { isIconPackage, type Library } from './library.js';
import type { LocalCopy, Look } from './look.js';
import type { InstalledPackage } from './related-packages.js';

export interface AssetFiles {
  look: Partial<Look>;
  /** The names of the files among them that are icons, without their extensions. */
  iconFiles: string[];
}

interface Folder {
  owner: InstalledPackage;
  /** From the package's folder. */
  path: string;
  stems: string[];
}

const basePathSetter = /^set(Base|Assets?|Resources?)(Path|Url|URL)$/;
/** A call such as getPath(`assets/icons/${name}.svg`). It captures the folder and the extension. */
const relativeTemplate = /\(\s*`(?:\.?\/)?((?:[\w-]+\/)+)\$\{[^`]{1,80}\}(\.(?:svg|json))`/g;
/** fetch(`https://host/icons/${name}.svg`), or the same for one file. */
const remoteFetch = /fetch\(\s*["'`](https:\/\/[\w./@-]+\/)(\$\{[^}]{1,80}\}|[\w.-]+?)(\.(?:svg|json))["'`]/g;

/** The folder that ends as the path does and has the most such files. A build for CDNs is a copy of another. */
function findFolder(packages: InstalledPackage[], ending: string, extension: string): Folder | undefined {
  for (const owner of packages) {
    const stems = new Map<string, string[]>();
    for (const file of owner.files.filter((each) => each.endsWith(extension))) {
      const folder = posix.dirname(file);
      if (!`/${folder}/`.endsWith(`/${ending}`)) continue;
      if (!stems.has(folder)) stems.set(folder, []);
      stems.get(folder)?.push(posix.basename(file, extension));
    }
    const rank = ([path, names]: [string, string[]]): number => names.length - Number(/\bcdn\b/.test(path));
    const [best] = [...stems].sort((a, b) => rank(b) - rank(a));
    if (best) return { owner, path: best[0], stems: best[1] };
  }
  return undefined;
}

function packagesWithAssets(library: Library): InstalledPackage[] {
  return library.related.filter((each) => library.isOfFamily(each) || isIconPackage(each));
}

function matchesIn(library: Library, pattern: RegExp): string[][] {
  const all = [...library.code.values()].flatMap((text) => [...text.matchAll(pattern)]);
  return [...new Map(all.map((match) => [match[0], match.slice(1)])).values()];
}

/** Publishes the folder that the elements' code reads from, and tells the library where it is. */
export function findBasePath(library: Library, byHand: HandSetUp): AssetFiles | undefined {
  const isIcons = ([path = '', extension]: string[]): number =>
    Number(extension === '.svg' || /icon/.test(path));
  const templates = matchesIn(library, relativeTemplate).sort((a, b) => isIcons(b) - isIcons(a));
  const [name, setter] = (templates.length ? library.findFunction(basePathSetter) : undefined) ?? [];
  if (!name || !setter) return undefined;
  for (const template of templates) {
    const [path = '', extension = ''] = template;
    const folder = findFolder(packagesWithAssets(library), path, extension);
    if (!folder) continue;
    const iconFiles = isIcons(template) ? folder.stems : [];
    if (byHand.mentions(name)) return { look: {}, iconFiles };
    // The whole first folder of the path, because translations and images lie beside the icons.
    const depth = path.split('/').length - 2;
    const top = join(folder.owner.folder, folder.path, '../'.repeat(depth), '.');
    const shown = `${folder.owner.name}/${relativePath(folder.owner.folder, top)}`;
    const steps = [{ ...setter, args: [{ folderAbove: top }] }];
    return { look: { steps, notes: [`Publishing ${shown}, and giving its place to ${name}().`] }, iconFiles };
  }
  return undefined;
}

/** Files that the code would fetch from another host, and that are installed under the same last folder and name. */
export function findLocalCopies(library: Library): AssetFiles {
  const localCopies: LocalCopy[] = [];
  const notes: string[] = [];
  let iconFiles: string[] = [];
  for (const [start = '', stem = '', extension = ''] of matchesIn(library, remoteFetch)) {
    const isTemplate = stem.startsWith('$');
    const packages = packagesWithAssets(library);
    const ending = `${posix.basename(start)}/`;
    const isIcons = isTemplate && extension === '.svg';
    const folder =
      findFolder(packages, ending, extension) ??
      (isIcons && /icon/.test(start) ? findFolder(packages.filter(isIconPackage), '', extension) : undefined);
    if (!folder || (!isTemplate && !folder.stems.includes(stem))) continue;
    const file = isTemplate ? '' : stem + extension;
    localCopies.push({ url: start + file, path: join(folder.owner.folder, folder.path, file) });
    notes.push(`Publishing ${posix.join(folder.owner.name, folder.path, file)} in place of ${start + file}.`);
    if (isIcons) iconFiles = folder.stems;
  }
  return { look: { localCopies, notes }, iconFiles };
}
