import type { ElementModel } from '../../../../model/elements.js';
import { placementsOf, type Placement } from './children.js';
import type { Kit } from './kit.js';
import { hasRole, isColumn, isGroup, isItem, isLeaf, isVariantOf, lastWordOf, nameOf } from './roles.js';
import { isSection } from './sections.js';
import { tablePartsOf } from './table.js';

/** After the name of another element, these words make a part of it. */
const partWord =
  /^(row|cell|column|col|panel|link|separator|divider|spacer|thumb|trigger|action|controls|description|name|indicator|toolbar|close-button|footer-button)$/;

function wordCount({ tag }: ElementModel): number {
  return tag.split('-').length;
}

/** Who holds whom, among all the elements of a catalog. */
export class Family {
  private readonly placements = new Map<ElementModel, Placement[]>();
  private readonly holders = new Map<ElementModel, ElementModel[]>();
  /** Those that name an element in a slot's description, but do not hold it in their own story. */
  private readonly mentioners = new Map<ElementModel, ElementModel[]>();
  private readonly parents = new Map<ElementModel, ElementModel | undefined>();

  constructor(readonly kit: Kit) {
    const note = (map: typeof this.holders, child: ElementModel | undefined, parent: ElementModel): void => {
      if (child && child !== parent) map.set(child, [...(map.get(child) ?? []).slice(-20), parent]);
    };
    for (const element of kit.all) {
      const table = tablePartsOf(element, kit);
      const placements = table ? [] : placementsOf(element, kit);
      this.placements.set(element, placements);
      for (const child of Object.values(table ?? {})) note(this.holders, child, element);
      for (const { child } of placements) note(this.holders, child, element);
      for (const { description } of element.slots)
        for (const child of kit.mentionedIn(description)) note(this.mentioners, child, element);
    }
  }

  placementsOf(element: ElementModel): Placement[] {
    return this.placements.get(element) ?? [];
  }

  /** The element that this one is a part of. One that stands well by itself, such as a button, has none. */
  parentOf(element: ElementModel): ElementModel | undefined {
    if (this.parents.has(element)) return this.parents.get(element);
    // Noted first, so that a search that comes back here ends.
    this.parents.set(element, undefined);
    const found = this.findParent(element);
    const parent = found && !this.ancestorsOf(found).includes(element) ? found : undefined;
    this.parents.set(element, parent);
    return parent;
  }

  /** The outermost first. */
  ancestorsOf(element: ElementModel): ElementModel[] {
    const parent = this.parentOf(element);
    return parent ? [...this.ancestorsOf(parent), parent] : [];
  }

  /** The element whose name this one's begins with: `x-menu` for `x-menu-label`. */
  private namesakeOf(element: ElementModel): ElementModel | undefined {
    const words = nameOf(element).split('-');
    const starts = words.map((_, index) => words.slice(0, words.length - index).join('-'));
    return this.kit.named(element, ...starts.flatMap((start) => [start, `${start}s`]));
  }

  private isNamedAsPartOf(element: ElementModel, namesake: ElementModel): boolean {
    if (this.holders.get(element)?.includes(namesake))
      return wordCount(element) > wordCount(namesake) || hasRole(element, 'other');
    const rest = nameOf(element).slice(nameOf(namesake).length).replace(/^-/, '');
    if (rest === 'badge') return namesake.slots.some(({ name }) => name === rest);
    if (isLeaf(namesake) || hasRole(namesake, 'field', 'utility', 'pagination')) return false;
    if (this.parentOf(namesake)) return true;
    const endsAsPart = isSection(element) || partWord.test(lastWordOf(element)) || partWord.test(rest);
    return endsAsPart && !isVariantOf(element, namesake);
  }

  private isPart(element: ElementModel, namesake: ElementModel | undefined): boolean {
    if (isItem(element) || isGroup(element) || /-(tab-nav|t[rdh]|thead|tbody)$/.test(element.tag))
      return true;
    if (isColumn(element)) return this.holders.has(element);
    if (hasRole(element, 'tabs', 'skeleton')) return false;
    const described = this.kit.describedParentOf(element);
    const isMutual = !!described && !isLeaf(element) && !!this.mentioners.get(element)?.includes(described);
    return isMutual || (!!namesake && (described === namesake || this.isNamedAsPartOf(element, namesake)));
  }

  private findParent(element: ElementModel): ElementModel | undefined {
    const namesake = this.namesakeOf(element);
    if (!this.isPart(element, namesake)) return undefined;
    const described = this.kit.describedParentOf(element);
    const likeliest = (candidates: ElementModel[] = []): ElementModel | undefined =>
      candidates.find((each) => each === namesake) ??
      candidates.find((each) => each === described) ??
      candidates.toSorted((a, b) => rank(a) - rank(b))[0];
    const holders = this.holders.get(element) ?? [];
    const mentioners = this.mentioners.get(element)?.filter((each) => !isItem(each));
    const parent =
      likeliest(holders.filter((each) => !isGroup(each))) ??
      likeliest(mentioners?.filter((each) => !isGroup(each))) ??
      described ??
      likeliest(holders) ??
      namesake;
    // `x-menu-item-checkbox` stands beside `x-menu-item`, and not inside it.
    const isBeside = parent && isItem(parent) && !holders.includes(parent) && !isSection(element);
    return isBeside ? this.parentOf(parent) : parent;
  }
}

/** Of several elements that may hold a part, the plainest comes first. */
function rank(element: ElementModel): number {
  if (element.deprecated || isGroup(element) || isItem(element)) return 20 + wordCount(element);
  return wordCount(element) * 2 - (/(select|list|menu|tabs)$/.test(element.tag) ? 1 : 0);
}
