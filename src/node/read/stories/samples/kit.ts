import type { ElementModel } from '../../../../model/elements.js';
import { isItem, isLeaf, lastWordOf, nameOf } from './roles.js';

/** What making a story needs to know of an element. */
export interface KitElement {
  model: ElementModel;
  icon?: { arg?: string; names: string[] };
  usages?: string[];
}

const tagInText = /(?<![\w-])[a-z]\w*(-\w+)+/g;
const namesItsParent = /\b(inside|within|child of|children of|placed in|used in|item (for|of))\b[^.]{0,80}/i;
/** Bounds the time that a long description can take. */
const maxText = 3000;

function prefixOf({ tag }: { tag: string }): string {
  return tag.slice(0, tag.indexOf('-') + 1);
}

/** The elements of a catalog, for looking up one element's relatives. Relatives share a tag prefix. */
export class Kit {
  private readonly byTag: Map<string, KitElement>;
  private readonly byEnding = new Map<string, ElementModel[]>();
  private readonly describedItems = new Map<ElementModel, ElementModel>();

  constructor(elements: readonly KitElement[]) {
    this.byTag = new Map(elements.map((element) => [element.model.tag, element]));
    for (const { model } of elements) {
      const key = prefixOf(model) + lastWordOf(model);
      if (!this.byEnding.has(key)) this.byEnding.set(key, []);
      this.byEnding.get(key)?.push(model);
      const parent = isItem(model) ? this.describedParentOf(model) : undefined;
      const known = parent && this.describedItems.get(parent);
      if (parent && (!known || model.tag.length < known.tag.length)) this.describedItems.set(parent, model);
    }
  }

  get all(): ElementModel[] {
    return [...this.byTag.values()].map(({ model }) => model);
  }

  get(tag: string): KitElement | undefined {
    return this.byTag.get(tag);
  }

  /** The first relative that has one of these names. */
  named(element: ElementModel, ...names: string[]): ElementModel | undefined {
    for (const name of names) {
      const found = this.byTag.get(prefixOf(element) + name)?.model;
      if (found && found !== element) return found;
    }
    return undefined;
  }

  /** A relative such as `x-primary-tab` for "tab", where there is no plain `x-tab`. */
  kindOf(element: ElementModel, word: string): ElementModel | undefined {
    const kinds = this.byEnding.get(prefixOf(element) + word) ?? [];
    const others = kinds.filter(
      (kind) =>
        kind !== element &&
        nameOf(kind).split('-').length === 2 &&
        !this.byTag.has(kind.tag.replace(/-\w+$/, '')),
    );
    const isMain = (kind: ElementModel): boolean => /^(primary|filled|basic|default)-/.test(nameOf(kind));
    // A button that is not the main kind does one thing, and has an icon for it.
    return this.named(element, word) ?? others.find(isMain) ?? (word === 'button' ? undefined : others[0]);
  }

  /** The elements that a description names, in its order. */
  mentionedIn(text = ''): ElementModel[] {
    const tags = new Set(text.slice(0, maxText).match(tagInText));
    return [...tags].flatMap((tag) => this.byTag.get(tag)?.model ?? []);
  }

  /** The element that this one's description says it is used in. */
  describedParentOf(element: ElementModel): ElementModel | undefined {
    const said = namesItsParent.exec(`${element.summary ?? ''}. ${element.description ?? ''}`.slice(0, 600));
    return this.mentionedIn(said?.[0]).find((each) => each !== element && !isLeaf(each));
  }

  /** The plainest of the items whose descriptions say that they are used in this element. */
  describedItemOf(element: ElementModel): ElementModel | undefined {
    return this.describedItems.get(element);
  }

  /** The library's icon element, if its icons can be drawn. */
  iconFor(element: ElementModel): Required<Pick<KitElement, 'model' | 'icon'>> | undefined {
    const { model, icon } = this.byTag.get(`${prefixOf(element)}icon`) ?? {};
    return model && icon?.names.length ? { model, icon } : undefined;
  }
}
