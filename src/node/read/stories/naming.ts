import { dirname } from 'node:path';
import { kebabCase, titleCase, wordsOf } from '../../../model/ids.js';
import { relativePath } from '../../base/paths.js';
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

/** A shorter list is easier to read without families. */
const longList = 20;
const maxGroupDepth = 2;
const acronym = /^(ai|api|css|html|otp|pdf|qr|svg|ui|url)$/i;

/** Splits a word that is two to four of the `known` words run together (`daypicker`), or their initials (`li`). */
function spell(text: string, known: readonly string[]): string {
  const runs = known.flatMap((_, from) => [2, 3, 4].map((length) => known.slice(from, from + length)));
  const isKnown = (word: string): boolean => known.some((each) => each.toLowerCase() === word);
  const expand = (word: string): string[] | undefined =>
    runs.find((run) => run.join('').toLowerCase() === word) ??
    runs.find((run) => run.length > 1 && run.map((each) => each[0]?.toLowerCase()).join('') === word);
  return wordsOf(text)
    .flatMap((word) => (isKnown(word) ? word : (expand(word) ?? word)))
    .map((word) => (acronym.test(word) ? word.toUpperCase() : titleCase(word)))
    .join(' ');
}

/** A folder is a group when it holds more than one element, and fewer than all. */
function groupsByFolder(elements: readonly SourcedElement[], names: string[]): string[] {
  const chains = elements.map(({ modulePath }) =>
    dirname(modulePath)
      .split('/')
      .filter((name) => !layoutFolder.test(name))
      .map((name, depth, chain) => ({ name, key: chain.slice(0, depth + 1).join('/') })),
  );
  const wordsByFolder = new Map<string, string[][]>();
  chains.forEach((chain, index) => {
    for (const { key } of chain)
      wordsByFolder.set(key, [...(wordsByFolder.get(key) ?? []), wordsOf(names[index] ?? '')]);
  });
  return chains.map((chain) =>
    chain
      .map(({ name, key }) => ({ name, members: wordsByFolder.get(key) ?? [] }))
      .filter(({ members }) => members.length > 1 && members.length < elements.length)
      .slice(0, maxGroupDepth)
      .map(({ name, members }) => spell(name, members.slice(0, 5).flat()))
      .join('/'),
  );
}

/** In a long list, three or more names that start alike are a family, under the words that they share. */
function familiesOf(names: string[], total: number): Map<string, string> {
  const families = new Map<string, string>();
  if (total <= longList) return families;
  const starts = (name: string): string[] =>
    name.split(' ').map((_, index, words) => words.slice(0, index + 1).join(' '));
  const sizes = countBy(names.flatMap(starts), String);
  const all = new Set(names);
  for (const name of names) {
    const shared = starts(name).filter((start) => (sizes.get(start) ?? 0) > 2 && sizes.get(start) !== total);
    families.set(name, shared.find((start) => all.has(start)) ?? shared[0] ?? '');
  }
  const members = countBy([...families.values()], String);
  return new Map([...families].filter(([, family]) => (members.get(family) ?? 0) > 1));
}

/** With several libraries in one catalog, each gets a category. Packages that share a tag prefix are one library. */
function categories(elements: readonly SourcedElement[]): (element: SourcedElement) => string {
  const packagesByPrefix = new Map<string, Set<string | undefined>>();
  for (const { model, packageName } of elements) {
    const prefix = prefixOf(model.tag);
    packagesByPrefix.set(prefix, (packagesByPrefix.get(prefix) ?? new Set()).add(packageName));
  }
  const packages = new Set(elements.map(({ packageName }) => packageName));
  if (packages.size < 2 || packagesByPrefix.size < 2) return () => '';
  return ({ packageName = 'Components', model }) => {
    const [scope = packageName] = packageName.split('/');
    const isSplit = (packagesByPrefix.get(prefixOf(model.tag))?.size ?? 0) > 1;
    return `[${titleCase(isSplit ? scope : packageName)}]`;
  };
}

/** Names and groups for elements whose author gave none. Both depend on the element's neighbours. */
export class Naming {
  private readonly prefixCounts: Map<string, number>;
  private readonly paths = new Map<string, string>();

  constructor(elements: readonly SourcedElement[]) {
    this.prefixCounts = countBy(elements, ({ model }) => prefixOf(model.tag));
    const categoryOf = categories(elements);
    const names = elements.map(({ model }) => this.nameOf(model.tag, model.className));
    const groups = groupsByFolder(elements, names);
    const families = familiesOf(
      names.filter((_, index) => !groups[index]),
      elements.length,
    );
    elements.forEach((element, index) => {
      const parts = [categoryOf(element), groups[index] || families.get(names[index] ?? '')];
      this.paths.set(element.model.tag, parts.filter(Boolean).join('/'));
    });
  }

  /** A first word is the library's prefix when other tags share it, or when the class's name does without it. */
  nameOf(tag: string, className = ''): string {
    const rest = tag.slice(prefixOf(tag).length);
    const isPrefix =
      (this.prefixCounts.get(prefixOf(tag)) ?? 0) > 1 ||
      prefixOf(tag).length <= 3 ||
      kebabCase(className) === rest;
    const known = wordsOf(className);
    return spell(isPrefix ? rest : tag, known) || spell(tag, known);
  }

  pathOf(tag: string): string {
    return this.paths.get(tag) ?? '';
  }
}
