import type { ElementModel } from '../../../model/elements.js';
import { kebabCase } from '../../../model/ids.js';
import { outermost } from './html-tree.js';
import type { Usable } from './usable.js';

export interface Subject {
  tag: string;
  /** Nothing names the element: it is only the outermost one. */
  isGuess: boolean;
}

/** Tells which element a snippet is about. */
export class Subjects {
  private readonly tagsByName = new Map<string, string[]>();

  constructor(models: readonly ElementModel[]) {
    for (const { tag, className } of models) {
      const names = [tag, tag.slice(tag.indexOf('-') + 1), className ?? tag].map(kebabCase);
      for (const name of names) this.tagsByName.set(name, [...(this.tagsByName.get(name) ?? []), tag]);
    }
  }

  of({ about, tags, tree, origin }: Usable): Subject | undefined {
    const named = about.flatMap((name) => this.tagsByName.get(kebabCase(name)) ?? []);
    const tag = named.find((each) => tags.has(each));
    if (tag) return { tag, isGuess: false };
    // One README may cover a family of elements. A story file covers one.
    if (named.length && origin === 'story') return undefined;
    const roots = new Set(outermost(tree, ({ tagName }) => tags.has(tagName)).map(({ tagName }) => tagName));
    const [root] = roots;
    return root && roots.size === 1 ? { tag: root, isGuess: true } : undefined;
  }
}
