// The ways to show an element that nobody wrote a story for, likeliest first.
import type { ElementModel } from '../../../../model/elements.js';
import type { Sample } from '../../../../model/samples.js';
import { Composer } from './compose.js';
import type { Family } from './family.js';
import { exampleSamples } from './open-example.js';
import { isAnchoredKind, open, openingsOf, vagueSwitchOf, type Opening } from './overlays.js';
import { composeWithin } from './place-part.js';
import { escapeMarkup, printMarkup } from './print-markup.js';
import { hasRole, isLeaf } from './roles.js';
import { native, nodesIn, slotOf, type Content, type SampleNode } from './sample-node.js';
import { sentences } from './wording.js';

/** The text that the node was given last or first. */
function textOf(node: SampleNode, which: 'first' | 'last'): string | undefined {
  const isShown = ([name]: [string, unknown]): boolean =>
    /label|text|head|title|content|message|summary/i.test(name);
  const texts = nodesIn([node])
    .filter(({ model }) => !model || !hasRole(model, 'icon'))
    .filter(({ attributes }) => !/trigger|anchor|toggle|target/.test(attributes.slot ?? ''))
    .flatMap(({ values, children }) => [
      ...Object.entries(values)
        .filter(isShown)
        .map(([, value]) => value),
      ...children,
    ])
    .filter((each) => typeof each === 'string' && !each.startsWith('Open '));
  return texts.at(which === 'first' ? 0 : -1) as string | undefined;
}

function slotsOf({ children }: SampleNode): Record<string, string> {
  const slots = new Map<string, Content[]>();
  for (const child of children) {
    const name = slotOf(child) || 'default';
    const attributes = typeof child === 'string' ? {} : { ...child.attributes };
    delete attributes.slot;
    const isWrappedText = typeof child !== 'string' && child.tag === 'span';
    const bare =
      typeof child === 'string' ? [child] : isWrappedText ? child.children : [{ ...child, attributes }];
    slots.set(name, [...(slots.get(name) ?? []), ...bare]);
  }
  return Object.fromEntries([...slots].map(([name, contents]) => [name, printMarkup(contents)]));
}

/** An element with no `<slot>` may still read its children, or stand around them. */
function withChildrenOutright(sample: Sample): Sample[] {
  const content = sample.foundSlots?.default;
  if (!content) return [sample];
  return [sample, { ...sample, foundSlots: {}, slots: { ...sample.slots, default: content } }];
}

function asLastResort(sample: Sample): Sample {
  return { ...sample, isLastResort: true };
}

export class Sampler {
  constructor(
    private readonly family: Family,
    private readonly titleOf: (element: ElementModel) => string,
  ) {}

  /** With `isAlone`, only those that are the element by itself. */
  generated(model: ElementModel, title: string, isAlone: boolean): Sample[] {
    const titleOf = (element: ElementModel): string => (element === model ? title : this.titleOf(element));
    const alone = (isSecondTry: boolean): SampleNode =>
      new Composer(this.family, isSecondTry).compose(model, title);
    const within = (isSecondTry: boolean): SampleNode =>
      composeWithin(model, this.family, titleOf, isSecondTry);
    const [usage] = this.family.kit.get(model.tag)?.usages ?? [];
    const isPart = !isAlone && !!this.family.parentOf(model);
    const used = usage && !isAlone ? this.ofExample(usage, model) : [];
    const samples = [
      ...(isPart ? this.tries(model, within) : []),
      ...(isPart ? used : []),
      ...this.tries(model, alone)
        .flatMap(withChildrenOutright)
        .map((sample) => (isPart ? asLastResort(sample) : sample)),
      ...(isPart ? [] : used.map(asLastResort)),
      ...this.lastResorts(model, alone(false)),
    ];
    return samples
      .filter(({ markup }) => !isAlone || markup === undefined)
      .map((sample) => ({ foundSlots: {}, ...sample }));
  }

  ofExample(html: string, model: ElementModel): Sample[] {
    return exampleSamples(html, model.tag, this.family.kit, (attributes) =>
      printMarkup([{ ...this.trigger(model), attributes }]),
    );
  }

  private trigger(model: ElementModel): SampleNode {
    const [outermost = model] = this.family.ancestorsOf(model);
    return new Composer(this.family).button(model, `Open ${this.titleOf(outermost).toLowerCase()}`);
  }

  /** Each way of opening the story's outermost element, and last the same with its text put elsewhere. */
  private tries(model: ElementModel, compose: (isSecondTry: boolean) => SampleNode): Sample[] {
    const attempt = (opening: Opening | undefined, isSecondTry: boolean): Sample => {
      const root = compose(isSecondTry);
      const subject = nodesIn([root]).find((node) => node.model === model) ?? root;
      // The first item of a closed select is seen too, so only the last tells that it is open.
      const isList = opening && hasRole(root.model ?? model, 'select', 'dropdown', 'menu', 'field', 'button');
      const expects = isList ? textOf(root, 'last') : (textOf(subject, 'first') ?? textOf(root, 'first'));
      const roots = opening ? open(root, opening, () => this.trigger(model)) : [root];
      const isAnchored = !!opening && isAnchoredKind(root.model ?? model);
      return { ...this.toSample(roots, subject), expects, isAnchored: isAnchored || undefined };
    };
    const outermost = compose(false).model ?? model;
    const openings = openingsOf(outermost, outermost !== model);
    const first = openings.map((opening) => attempt(opening, false));
    const closed = attempt(undefined, false);
    return [
      ...first,
      ...(openings.length
        ? [attempt(openings[0], true), asLastResort(closed)]
        : [closed, attempt(undefined, true)]),
    ];
  }

  /** The element may be switched off, or may take its size from what is around it. */
  private lastResorts(model: ElementModel, node: SampleNode): Sample[] {
    if (hasRole(model, 'utility')) return [];
    const hiding = vagueSwitchOf(model);
    const shown = hiding && { ...node, values: { ...node.values, [hiding]: true } };
    const sized = { ...node, attributes: { style: 'display: block; width: 100%; height: 100%' } };
    const box = native('div', { style: 'position: relative; width: 240px; height: 96px' }, sized);
    const expects = textOf(node, 'first');
    const opened = shown ? [{ ...this.toSample([shown], shown), expects }] : [];
    return [...opened, asLastResort(this.toSample([box], sized))];
  }

  private toSample(roots: SampleNode[], subject: SampleNode): Sample {
    const model = subject.model as ElementModel;
    const args = Object.keys(subject.values).length ? subject.values : undefined;
    const isAlone = roots.length === 1 && roots[0] === subject && !Object.keys(subject.attributes).length;
    const foundSlots = foundSlotsOf(model, subject, this.titleOf(model));
    if (!isAlone) {
      subject.values = {};
      return { markup: printMarkup(roots), args, foundSlots };
    }
    const { default: content, ...named } = slotsOf(subject);
    // An element that lists no slot gets text and plain markup only if it turns out to have one.
    const waits = !model.slots.length && nodesIn([subject]).every((node) => node === subject || !node.model);
    const slots = { ...(content && !waits ? { default: content } : {}), ...named };
    if (content && waits) foundSlots.default = content;
    return { args, slots: Object.keys(slots).length ? slots : undefined, foundSlots };
  }
}

/** For an element that lists no slots, and that may turn out to have these. */
function foundSlotsOf(model: ElementModel, subject: SampleNode, title: string): Record<string, string> {
  if (model.slots.length || subject.children.some((child) => typeof child !== 'string' && child.model))
    return {};
  if (hasRole(model, 'iconButton')) return { icon: printMarkup(subject.children) };
  if (isLeaf(model) || !hasRole(model, 'dialog', 'card', 'message', 'disclosure')) return {};
  return { headline: escapeMarkup(title), content: sentences.body };
}
