import type { ElementModel } from '../../../../model/elements.js';
import { addCaption, addNamedCaption, captionArgOf, isEmptyText } from './captions.js';
import type { Placement } from './children.js';
import type { Family } from './family.js';
import { hasRole, isColumn, isGroup, lastWordOf, nameOf, roleOf } from './roles.js';
import {
  addToSlot,
  argNamed,
  mayHaveDefaultSlot,
  native,
  nodeFor,
  setFirst,
  slotNamed,
  type Content,
  type SampleNode,
} from './sample-node.js';
import { isSection } from './sections.js';
import { fillTable, nativeTable, tablePartsOf } from './table.js';
import { fillList, fillValues } from './values.js';
import { chooseFirst, pairUp } from './wiring.js';
import { itemTextsFor, person, picture, plusIcon, sentences, tile } from './wording.js';

/** Where an element stands in the story. */
interface Spot {
  text: string;
  /** Its place in a row of its kind. */
  index: number;
  /** The outermost first. */
  ancestors: ElementModel[];
}

const maxDepth = 4;
const bodySlots = [
  'message',
  'content',
  'body',
  'description',
  'subtitle',
  'supporting-text',
  'content-top',
  'popover',
];
const bodyArgs = ['message', 'content', 'description', 'subtitle', 'subtitleText', 'body', 'text'];

/** Fills an element with what an author would put in it: its parts, text, pictures and values. */
export class Composer {
  /** `swaps` puts another kind of item in place of the usual one. See `addCaption` for `isSecondTry`. */
  constructor(
    private readonly family: Family,
    private readonly isSecondTry = false,
    private readonly swaps = new Map<ElementModel, ElementModel>(),
  ) {}

  compose(model: ElementModel, text: string, ancestors: ElementModel[] = [], index = 0): SampleNode {
    const node = nodeFor(model);
    const spot = { text, index, ancestors };
    const hasParts = ancestors.length < maxDepth && this.addParts(node, model, spot);
    if (hasParts) this.addAroundParts(node, model, spot);
    else this.addOwnContent(node, model, spot);
    fillValues(node, model, text, index);
    return node;
  }

  /** The library's own button, or else the browser's. */
  button(near: ElementModel, text: string): SampleNode {
    const model = this.family.kit.kindOf(near, 'button');
    if (!model || roleOf(model) !== 'button') return native('button', {}, text);
    const node = nodeFor(model);
    addCaption(node, model, text, false);
    return node;
  }

  private addParts(node: SampleNode, model: ElementModel, spot: Spot): boolean {
    const ancestors = [...spot.ancestors, model];
    const table = tablePartsOf(model, this.family.kit);
    if (table) {
      fillTable(node, table, (cell, text) => this.captioned(this.swaps.get(cell) ?? cell, text));
      return true;
    }
    const placements = this.family.placementsOf(model).filter(({ child }) => !ancestors.includes(child));
    const texts = itemTextsFor([model, ...spot.ancestors.slice(-1)].map(nameOf).join(' '));
    // Tabs stand before their panels.
    const isPanel = ({ child }: Placement): number => Number(lastWordOf(child) === 'panel');
    const rows = placements
      .toSorted((a, b) => isPanel(a) - isPanel(b))
      .map(({ slot, child, isRepeated }) => {
        const kind = this.swaps.get(child) ?? child;
        const row = (isRepeated ? texts : [spot.text]).map((text, index) =>
          this.compose(kind, text, ancestors, isRepeated ? index : spot.index),
        );
        addToSlot(node, slot, ...row);
        return row;
      });
    const [first, second] = rows.filter((row) => row.length > 1);
    if (first && second) pairUp(first, second, texts);
    if (first) chooseFirst(node, first, texts);
    if (first?.[0] && /tree(-view)?$/.test(model.tag)) this.addBranches(first[0]);
    return rows.length > 0;
  }

  private addBranches(item: SampleNode): void {
    const model = item.model as ElementModel;
    const branches = ['Invoices', 'Letters'].map((text) => this.captioned(model, text));
    const slot = slotNamed(model, ['children', 'items', 'item']) ?? '';
    // Some trees want a branch's items in a tree of their own.
    const [inner] = this.family.kit.mentionedIn(model.slots.find(({ name }) => name === slot)?.description);
    addToSlot(
      item,
      slot,
      ...(inner && /tree$/.test(inner.tag) ? [{ ...nodeFor(inner), children: branches }] : branches),
    );
  }

  /** An element with parts needs only what none of them gives. */
  private addAroundParts(node: SampleNode, model: ElementModel, spot: Spot): void {
    const parts = node.children.flatMap((each) => (typeof each === 'string' ? [] : (each.model ?? [])));
    const has = (pattern: RegExp): boolean => parts.some((part) => pattern.test(lastWordOf(part)));
    const isLabelled = hasRole(model, 'select', 'field', 'dropdown', 'button') || /group$/.test(model.tag);
    if (
      !has(/^(head|header|heading|title)$/) &&
      (isLabelled || hasRole(model, 'slider') || this.holdsProse(model))
    )
      addNamedCaption(node, model, isGroup(model) && spot.ancestors.length ? 'Group' : spot.text);
    const lacksBody =
      this.holdsProse(model) && has(/^(head|header|heading|title)$/) && !has(/^(body|content|item)$/);
    // A combo box may make its items from data, and ignore its children.
    if (this.isSecondTry && hasRole(model, 'select')) fillList(node, model);
    if (lacksBody && !isSection(model) && mayHaveDefaultSlot(model)) node.children.push(sentences.body);
  }

  private captioned(model: ElementModel, text: string): SampleNode {
    const node = nodeFor(model);
    addCaption(node, model, text, this.isSecondTry);
    return node;
  }

  private holdsProse(model: ElementModel): boolean {
    return hasRole(model, 'dialog', 'message', 'card', 'disclosure', 'popover');
  }

  private addOwnContent(node: SampleNode, model: ElementModel, spot: Spot): void {
    const { text, index, ancestors } = spot;
    const parent = ancestors.at(-1);
    const word = lastWordOf(model);
    const into = (...contents: Content[]): void => {
      if (mayHaveDefaultSlot(model)) node.children.push(...contents);
    };
    fillList(node, model);
    if (hasRole(model, 'utility') && model.slots.some(({ name }) => !name)) return into(text);
    if (hasRole(model, 'skeleton', 'divider', 'spinner', 'utility')) return;
    if (
      /(close-button|thumb|palette-item|date|date-range)$/.test(model.tag) ||
      (/-display$/.test(model.tag) && hasRole(model, 'other'))
    )
      return;
    if (hasRole(model, 'icon', 'iconButton')) return this.addIcon(node, model);
    if (hasRole(model, 'progress', 'slider', 'rating', 'field', 'select', 'pagination'))
      return void addNamedCaption(node, model, text);
    if (hasRole(model, 'avatar')) {
      // One that takes initials as its text says so.
      const takesPicture = !model.slots.some(({ description = '' }) =>
        /initials|text|letter/i.test(description),
      );
      if (!argNamed(model, ['initials', 'fullName', 'name']))
        into(takesPicture ? picture(index) : person.initials);
    } else if (hasRole(model, 'table')) into(nativeTable());
    else if (hasRole(model, 'formField')) this.addControl(node, model, text);
    else if (hasRole(model, 'tooltip')) this.addProse(node, model, sentences.tip);
    else if (hasRole(model, 'image') || (parent && /carousel/.test(parent.tag))) {
      if (!argNamed(model, ['src'])) into(picture(index));
    } else if (/^(footer|actions)$/.test(word) && parent) into(...this.actions(model));
    else if (/^(body|content|panel)$/.test(word) && parent) this.addSectionBody(node, model, spot);
    else if (/^(subtitle|label|description)$/.test(word) && ancestors.length > 1) into(sentences.support);
    else if (this.addPair(node, model)) return;
    else if (/carousel$/.test(model.tag)) into(...[0, 1, 2].map(picture));
    else if (/(toolbar|(action|button)-(group|bar))$/.test(model.tag))
      into(...itemTextsFor('action').map((each) => this.button(model, each)));
    else if (isColumn(model)) into(tile(['One', 'Two', 'Three'][index] ?? text));
    else if (hasRole(model, 'layout') && !parent) into(...['One', 'Two', 'Three'].map(tile));
    else if (this.holdsProse(model)) this.addArticle(node, model, spot);
    else this.addShortText(node, model, spot);
  }

  private addShortText(node: SampleNode, model: ElementModel, { text, ancestors }: Spot): void {
    const parent = ancestors.at(-1);
    const isPanel = parent && hasRole(parent, 'tabs') && this.family.placementsOf(parent).length > 1;
    const content = model.slots.find(({ name }) => !name)?.description ?? '';
    const hasBody = /^(tab|step)$/.test(lastWordOf(model)) && /\b(content|custom)\b/i.test(content);
    const hasCaption = hasBody && addNamedCaption(node, model, text);
    if (hasCaption || (hasBody && isPanel && this.family.kit.named(model, 'tab-title')))
      node.children.push(`${text} goes here.`);
    else addCaption(node, model, text, this.isSecondTry);
    const wantsIcon = /(nav\w*|tab|rail)-(item|tab|button)$|^action$/.test(nameOf(model));
    if (wantsIcon) this.addIcon(node, model, false);
    if (hasRole(model, 'bar') && !node.children.length)
      this.addArticle(node, model, { text, ancestors, index: 0 });
  }

  private addSectionBody(node: SampleNode, model: ElementModel, { text, ancestors }: Spot): void {
    const parent = ancestors.at(-1) as ElementModel;
    if (lastWordOf(model) === 'panel' && !hasRole(model, 'disclosure'))
      node.children.push(`${text} goes here.`);
    else if (hasRole(parent, 'tooltip')) node.children.push(sentences.tip);
    else this.addArticle(node, model, { text, ancestors, index: 0 });
  }

  /** A heading, a paragraph and, in a dialog, buttons. */
  private addArticle(node: SampleNode, model: ElementModel, { text, ancestors }: Spot): void {
    const isMessage = hasRole(model, 'message');
    const isHeaded = this.addHeaderRow(node, model, text) || addNamedCaption(node, model, text);
    const isPlain = !isHeaded && !ancestors.length && hasRole(model, 'card', 'dialog', 'popover');
    if (isPlain && mayHaveDefaultSlot(model))
      node.children.push(
        native('div', { style: 'padding: 16px' }, native('b', {}, text), native('br'), sentences.body),
      );
    else this.addProse(node, model, isMessage ? sentences.message : sentences.body);
    const image = hasRole(model, 'card') && slotNamed(model, ['image', 'media', 'thumbnail', 'cover']);
    if (image) addToSlot(node, image, picture());
    const footer = slotNamed(model, ['actions', 'footer', 'action', 'footer-end']);
    const isInDialog = [model, ...ancestors].some((each) => hasRole(each, 'dialog'));
    if (footer && isInDialog) addToSlot(node, footer, ...this.actions(model));
  }

  /** A disclosure that is all slots draws no row of its own, so it gets the library's. */
  private addHeaderRow(node: SampleNode, model: ElementModel, text: string): boolean {
    const isAllSlots =
      hasRole(model, 'disclosure') && !mayHaveDefaultSlot(model) && slotNamed(model, ['header']);
    const row = isAllSlots && this.family.kit.named(model, 'item');
    if (row) addToSlot(node, 'header', this.captioned(row, text));
    return !!row;
  }

  private addProse(node: SampleNode, model: ElementModel, text: string): void {
    const hasDefault = model.slots.some(({ name }) => !name);
    const named = slotNamed(model, bodySlots);
    const arg = argNamed(model, bodyArgs, (each) => isEmptyText(each) && each !== captionArgOf(model));
    // The default slot of a tooltip that has a `content` is for its target.
    const prefersNamed = hasRole(model, 'tooltip') || this.isSecondTry || !hasDefault;
    if (arg && prefersNamed && !(this.isSecondTry && !hasDefault)) node.values[arg.name] = text;
    else if (named && prefersNamed) addToSlot(node, named, text);
    else if (mayHaveDefaultSlot(model)) node.children.push(text);
  }

  private actions(near: ElementModel): SampleNode[] {
    const own = this.family.kit.named(near, `${nameOf(near)}-button`);
    return ['Cancel', 'Save'].map((text) => (own ? this.captioned(own, text) : this.button(near, text)));
  }

  /** Two sides, as of a splitter or of a comparison of pictures. */
  private addPair(node: SampleNode, model: ElementModel): boolean {
    const hasBoth = (...names: string[]): boolean => names.every((name) => slotNamed(model, [name]));
    const isSplit = hasRole(model, 'split');
    if (isSplit && hasBoth('start', 'end')) {
      addToSlot(node, 'start', tile('Start'));
      addToSlot(node, 'end', tile('End'));
    } else if (isSplit) node.children.push(tile('Start'), tile('End'));
    else if (hasBoth('before', 'after') && /image|compar/.test(model.tag)) {
      addToSlot(node, 'before', picture(0));
      addToSlot(node, 'after', picture(1));
    } else return false;
    return true;
  }

  /** A form field wraps a control, and labels it. */
  private addControl(node: SampleNode, model: ElementModel, text: string): void {
    const slot = slotNamed(model, ['input', 'control']);
    const own = this.family.kit.named(model, 'text-input', 'input', 'text-field');
    if (!addNamedCaption(node, model, text)) addToSlot(node, '', native('label', {}, text));
    addToSlot(node, slot ?? '', own ? nodeFor(own) : native('input', { placeholder: sentences.placeholder }));
  }

  /** `mayDraw` allows an icon of Tagbook's, where the library has none to name. */
  private addIcon(node: SampleNode, model: ElementModel, mayDraw = true): void {
    const { kit } = this.family;
    const isIcon = hasRole(model, 'icon');
    const own = isIcon ? kit.get(model.tag)?.icon : undefined;
    const library = own ? { model, icon: own } : kit.iconFor(model);
    const name = library?.icon.names[0];
    const nameArgs = own?.arg ? [own.arg] : ['icon', 'iconName', ...(mayDraw ? ['name'] : [])];
    const isFormName =
      argNamed(model, nameArgs)?.name === 'name' && !own && !!argNamed(model, ['form', 'type']);
    if (name && !isFormName && setFirst(node, nameArgs, name, ({ kind }) => kind !== 'boolean')) return;
    if (name && own) return void node.children.push(name);
    const slot = slotNamed(model, ['icon']) ?? (mayDraw && mayHaveDefaultSlot(model) ? '' : undefined);
    if (slot === undefined) return;
    if (!library && !mayDraw) return;
    const inner = library && !isIcon ? this.compose(library.model, '') : plusIcon();
    addToSlot(node, slot, inner);
  }
}
