// Loaded when a link has a child's key, or when a person first looks at a story's elements.
import { childPrefix, parseChildKey, type ChildRef } from '../../../model/child-keys.js';
import type { ElementView } from '../../../model/controls.js';
import type { Problem } from '../../../model/messages.js';
import type { ComponentSpec } from '../../../model/registry.js';
import type { StoryContext } from '../../api/story/context.js';
import { specsByTag } from '../elements/library.js';
import type { Input } from '../inputs/input.js';
import { resolveInputs } from '../inputs/resolve-inputs.js';
import { authored } from '../mount/authored.js';
import type { StoryMount } from '../mount/story-mount.js';
import type { ChildKnobs } from '../session/child-knobs.js';
import type { StorySession } from '../session/story-session.js';
import { settle } from '../stage/settle.js';
import { Child } from './child.js';

interface Listed {
  element: HTMLElement;
  tag: string;
  spec: ComponentSpec;
  /** What its keys start with. Empty for the story's own element. */
  prefix: string;
}

const maxLabel = 40;

/** Tells an element from its like: by its text, else by the attribute that most likely names it. */
function labelOf(element: Element): string {
  const text = element.querySelector(':scope > :defined:not(span, b, i, p, div)') ? '' : element.textContent;
  const ownText = [...element.childNodes].map((node) => (node instanceof Text ? node.data : ' ')).join('');
  const named = ['label', 'name', 'value', 'id', 'slot'].map((name) => element.getAttribute(name));
  const label = [ownText, text, ...named].find((each) => each?.trim()) ?? '';
  return label.trim().replace(/\s+/g, ' ').slice(0, maxLabel);
}

/** The knobs of the known elements in a story, besides its own. */
class Children implements ChildKnobs {
  problems: Problem[] = [];
  /** The prefix of the element whose knobs the panel shows. Undefined until it has been decided. */
  private chosenPrefix: string | undefined;
  private readonly byPrefix = new Map<string, Child>();
  private present = new Map<string, Child>();
  private listed: Listed[] = [];

  constructor(private readonly session: StorySession) {}

  get inputs(): Input[] {
    return [...this.present.values()].flatMap(({ inputs }) => inputs);
  }

  get chosen(): Child | undefined {
    return this.present.get(this.chosenPrefix ?? '');
  }

  choose(prefix: string): void {
    this.chosenPrefix = prefix;
  }

  elementOf(prefix: string): HTMLElement | undefined {
    return this.listed.find((each) => each.prefix === prefix)?.element;
  }

  prefixOf(target: EventTarget): string | undefined {
    return this.listed.find(({ element }) => element === target)?.prefix;
  }

  givenTo(element: Element): [Input, unknown][] {
    const child = [...this.present.values()].find((each) => each.element === element);
    return child?.inputs.filter(({ isSet }) => isSet).map((input) => [input, input.value]) ?? [];
  }

  /** What the story made, in order, and nothing that its elements have added. */
  private madeIn(root: ParentNode): Element[] {
    const { made } = this.session;
    const before = new Set(made);
    const now = [...root.querySelectorAll('*')].filter((each) => before.has(each) || authored.has(each));
    // An element may move its children once it has connected, and that must not give them other keys.
    const isSame = now.every((each) => before.has(each)) && made.every((each) => each.isConnected);
    return isSame ? made : now;
  }

  private list(root: ParentNode, mount: StoryMount): Listed[] {
    const counts = new Map<string, number>();
    return this.madeIn(root).flatMap((element): Listed[] => {
      const tag = element.localName;
      const spec = specsByTag.get(tag);
      if (!spec || !(element instanceof HTMLElement)) return [];
      const nth = (counts.get(tag) ?? 0) + 1;
      counts.set(tag, nth);
      const isOwn = element === mount.targets[0]?.element && !this.session.component.spec.customArgs;
      return [{ element, tag, spec, prefix: isOwn ? '' : childPrefix({ tag, nth }) }];
    });
  }

  /** A link cannot get round a fixed arg by way of another element, or empty the slot that holds the story. */
  private lockFor({ element, tag }: Listed, mount: StoryMount): (input: Input) => boolean {
    const { inputs, component } = this.session;
    const targets = mount.targets.map((target) => target.element);
    const takesArgs = tag === component.spec.tag || targets.includes(element);
    const fixed = takesArgs ? inputs.filter(({ source }) => source.isClosed && source.given) : [];
    const isAround = (node: Node): boolean =>
      [...targets, ...mount.ownNodes()].some((own) => node.contains(own));
    const heldSlots = [...element.childNodes]
      .filter(isAround)
      .map((node) => (node instanceof Element ? node.slot : ''));
    return ({ name, source: { group } }) =>
      (group === 'slot' && heldSlots.includes(name)) ||
      fixed.some((input) => input.name === name && input.source.group === group);
  }

  private get linkedRefs(): ChildRef[] {
    return Object.keys(this.session.params).flatMap((key) => parseChildKey(key)?.child ?? []);
  }

  private get linked(): string[] {
    return this.linkedRefs.map(childPrefix);
  }

  async defineLinked(): Promise<void> {
    const { content } = document.createElement('template');
    for (const { tag } of this.linkedRefs) {
      try {
        content.append(content.ownerDocument.createElement(tag));
      } catch {
        // It is no tag, and its key will be reported with the others that name no knob.
      }
    }
    await this.session.component.defineElementsIn(content);
  }

  async apply(
    root: ParentNode,
    mount: StoryMount,
    context: StoryContext,
    signal?: AbortSignal,
  ): Promise<boolean> {
    const { params, scope, component } = this.session;
    // Those that have had knobs are kept up, so that a value which has left the link leaves the element too.
    const wanted = new Set([...this.linked, ...this.byPrefix.keys(), this.chosenPrefix]);
    const present = new Map<string, Child>();
    const problems: Problem[] = [];
    let hasWritten = false;
    let listed = this.list(root, mount);
    for (let index = 0; listed[index]; index++) {
      const entry = listed[index] as Listed;
      const { prefix, spec, tag, element } = entry;
      if (!prefix || !wanted.has(prefix)) continue;
      const child = this.byPrefix.get(prefix) ?? new Child(spec, tag, prefix, scope);
      this.byPrefix.set(prefix, child);
      present.set(prefix, child);
      child.use(element, this.lockFor(entry, mount));
      problems.push(...(await resolveInputs(child.inputs, params, context, signal)));
      if (!(await child.write())) continue;
      hasWritten = true;
      // Its slots may have been filled with other elements, which all come after it.
      await component.defineElementsIn(root);
      signal?.throwIfAborted();
      listed = this.list(root, mount);
    }
    signal?.throwIfAborted();
    this.listed = listed;
    this.present = present;
    this.problems = problems;
    this.chosenPrefix ??= this.firstToShow();
    return hasWritten;
  }

  /** A link that sets only a child's knobs opens with those in view. */
  private firstToShow(): string {
    const { params, inputs } = this.session;
    const setsOwn = inputs.some(({ key }) => key in params);
    return (!setsOwn && this.linked.find((prefix) => this.present.has(prefix))) || '';
  }

  async learn(
    root: ParentNode,
    mount: StoryMount,
    context: StoryContext,
    signal?: AbortSignal,
  ): Promise<void> {
    const { tolerates } = this.session;
    // Each round may fill a slot that the last one found, with elements that have knobs of their own.
    for (let hasLearnt = true; hasLearnt;) {
      if (await this.apply(root, mount, context, signal)) await settle(root, tolerates);
      signal?.throwIfAborted();
      hasLearnt = [...this.present.values()].filter((child) => child.learn()).length > 0;
    }
    for (const child of this.present.values()) child.watch();
  }

  takeChanges(): [Input, unknown][] {
    return [...this.present.values()].flatMap((child) => child.takeChanges(child === this.chosen));
  }

  /** The rows of the tree. Where no element takes the story's knobs, the story has a row of its own. */
  tree(): ElementView[] {
    const { listed, chosen } = this;
    const hasOwn = listed.some(({ prefix }) => !prefix);
    const rows = listed.map(({ element, tag, prefix }): ElementView => {
      const around = listed.filter((other) => other.element !== element && other.element.contains(element));
      const isChosen = chosen ? element === chosen.element : !prefix;
      return { prefix, tag, label: labelOf(element), depth: around.length + (hasOwn ? 0 : 1), isChosen };
    });
    return hasOwn
      ? rows
      : [{ prefix: '', label: this.session.entry.name, depth: 0, isChosen: !chosen }, ...rows];
  }
}

/** A render and a command may both have been waiting for this file, and must get the same. */
export function childrenOf(session: StorySession): ChildKnobs {
  return session.children ?? new Children(session);
}
