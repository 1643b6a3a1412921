import { dirname } from 'node:path';
import { kebabCase, titleCase } from '../../model/ids.js';
import { relativePath } from '../files/paths.js';
import type { SourcedElement } from '../manifest/load-elements.js';

/** Folders that say how a repository is laid out, and nothing about a component. */
const layoutFolder =
  /^(\.\.?|src|source|dist|lib|es|esm|build|components?|elements|packages|stories|site|internal|js|ts)$/;

function prefixOf(tag: string): string {
  return tag.slice(0, tag.indexOf('-') + 1);
}

function countBy<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, number> {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(keyOf(item), (counts.get(keyOf(item)) ?? 0) + 1);
  return counts;
}

/** The folders of a file that mean something, without a last one that is named after what is in it. */
export function pathFromFolders(root: string, file: string, ownNames: string[]): string {
  const folders = relativePath(root, dirname(file))
    .split('/')
    .filter((folder) => folder && !layoutFolder.test(folder));
  if (ownNames.map(kebabCase).includes(kebabCase(folders.at(-1) ?? ''))) folders.pop();
  return folders.map(titleCase).join('/');
}

/** Names and groups for elements whose author gave none. Both depend on the element's neighbours. */
export class Naming {
  private readonly prefixCounts: Map<string, number>;
  private readonly paths = new Map<string, string>();

  constructor(elements: readonly SourcedElement[]) {
    this.prefixCounts = countBy(elements, ({ model }) => prefixOf(model.tag));
    const folders = new Map(
      elements.map((element) => [
        element,
        dirname(element.modulePath)
          .split('/')
          .filter((name) => !layoutFolder.test(name)),
      ]),
    );
    const firstWord = ({ model }: SourcedElement): string => this.nameOf(model.tag).split(' ')[0] ?? '';
    // With several libraries in one catalog, each gets a category. Packages that share a prefix are one library.
    const isMixed =
      new Set(elements.map(({ packageName }) => packageName)).size > 1 && this.prefixCounts.size > 1;
    const libraryOf = ({ packageName, model }: SourcedElement): string => {
      const peers = new Set(
        elements
          .filter((each) => prefixOf(each.model.tag) === prefixOf(model.tag))
          .map((each) => each.packageName),
      );
      const [scope = '', name = scope] = (packageName ?? 'Components').split('/');
      return `[${titleCase(peers.size > 1 ? scope : `${scope.startsWith('@') ? scope : ''} ${name}`)}]`;
    };

    const chains = new Map(elements.map((element) => [element, (folders.get(element) ?? []).map(titleCase)]));
    const sizes = countBy(
      [...chains.values()].flatMap((chain) => chain.map((_, depth) => chain.slice(0, depth + 1).join('/'))),
      String,
    );
    // A folder is a group when it holds more than one element, and fewer than all.
    const groups = new Map(
      [...chains].map(([element, chain]) => [
        element,
        chain
          .filter((_, depth) => {
            const size = sizes.get(chain.slice(0, depth + 1).join('/')) ?? 0;
            return size > 1 && size < elements.length;
          })
          .slice(0, 2)
          .join('/'),
      ]),
    );
    const loose = elements.filter((element) => !groups.get(element));
    const families = countBy(loose, firstWord);
    for (const element of elements) {
      const familySize = families.get(firstWord(element)) ?? 0;
      const family =
        elements.length > 20 && familySize > 2 && familySize < elements.length ? firstWord(element) : '';
      const parts = [isMixed ? libraryOf(element) : '', groups.get(element) || family];
      this.paths.set(element.model.tag, parts.filter(Boolean).join('/'));
    }
  }

  /** A first word is the library's prefix when other tags share it, or when the class's name does without it. */
  nameOf(tag: string, className?: string): string {
    const rest = tag.slice(prefixOf(tag).length);
    const isPrefix =
      (this.prefixCounts.get(prefixOf(tag)) ?? 0) > 1 ||
      prefixOf(tag).length <= 3 ||
      kebabCase(className ?? '') === rest;
    return (isPrefix && titleCase(rest)) || titleCase(tag);
  }

  pathOf(tag: string): string {
    return this.paths.get(tag) ?? '';
  }
}
