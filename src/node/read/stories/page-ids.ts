// `index.md` and `README.md` take their folder's name.
import { basename, dirname } from 'node:path';
import { kebabCase } from '../../../model/ids.js';
import type { Page } from './component.js';

/**
 * Gives each such page its folder's id, unless that is taken. A link to the id of its file name opens it too, where
 * no other page has that file name.
 */
export function withFolderIds(pages: Page[], componentIds: string[]): Page[] {
  const taken = new Set([...componentIds, ...pages.map(({ id }) => id)]);
  return pages.flatMap((page) => {
    const { indexOf: folders, id: fileId, file } = page;
    if (!folders) return page;
    const id = [basename(dirname(file)), folders].map(kebabCase).find((each) => each && !taken.has(each));
    if (!id) return page;
    taken.add(id);
    const isAlone = !pages.some(
      ({ path }, index) => pages[index] !== page && `${path}/`.startsWith(`${folders}/`),
    );
    const path = isAlone && page.path === folders ? folders.replace(/\/?[^/]*$/, '') : page.path;
    const named = { ...page, id, path, isFirst: !isAlone || undefined };
    const hadLinks =
      pages.filter((each) => each.id === fileId).length === 1 && !componentIds.includes(fileId);
    return hadLinks ? [named, { ...named, id: fileId, hidden: true, sameAs: id }] : named;
  });
}
