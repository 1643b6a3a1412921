import type { ComponentSpec } from '../../../model/registry.js';
import type { Snippet, SnippetElement, SnippetNode } from '../../../model/snippet.js';
import { specsByTag } from '../elements/library.js';
import type { Input } from '../inputs/input.js';
import { authored } from '../mount/authored.js';
import type { StorySession } from '../session/story-session.js';
import { valuesOf } from './snippet/element-values.js';
import { LitBindings } from './snippet/lit-bindings.js';
import { quietly, readProperty } from './snippet/probe.js';
import { partStyles, surroundingsOf } from './snippet/surroundings.js';
import { isExact, isInline } from './snippet/white-space.js';

const opensAttribute = 'data-tagbook-opens';

/** The name of a custom element. A customized built-in that was made by its constructor has no `is` attribute. */
function customNameOf(element: Element): string | undefined {
  if (element instanceof HTMLElement && element.localName.includes('-')) return element.localName;
  const byClass = [...specsByTag.keys()].find((tag) => customElements.get(tag) === element.constructor);
  return byClass ?? element.getAttribute('is') ?? undefined;
}

/** Reads what the story made, and not what its elements have made since: they will do that again. */
class SnippetTaker {
  private readonly componentIds = new Set<string>();
  private readonly omissions = new Set<string>();
  private readonly bindings = new LitBindings();
  private readonly taken = new Set<Node>();

  constructor(private readonly session: StorySession) {}

  take(): Snippet {
    const { mount } = this.session;
    const own = mount?.ownNodes() ?? [];
    if (own[0]?.parentNode) this.bindings.readIn(own[0].parentNode);
    const nodes = own.flatMap((node) => this.nodesOf(node));
    // An overlay may have moved itself to the end of the body.
    if (mount?.subject?.isConnected) nodes.push(...this.nodesOf(mount.subject));
    return {
      nodes: [...nodes, ...partStyles(this.session)],
      componentIds: [...this.componentIds],
      omissions: [...this.omissions, ...surroundingsOf(this.session)],
    };
  }

  /** Nothing runs in the content of a `<template>`, so all of it is the story's. */
  private nodesOf(node: Node, isInert = false): SnippetNode[] {
    if (this.taken.has(node)) return [];
    this.taken.add(node);
    if (node instanceof Text) return node.data ? [node.data] : [];
    if (!(node instanceof Element)) return [];
    if (isInert || authored.has(node)) return [this.elementOf(node, isInert)];
    // An element may have put the story's children into a wrapper of its own.
    return [...node.children].flatMap((child) => this.nodesOf(child));
  }

  private elementOf(element: Element, isInert: boolean): SnippetElement {
    const name = customNameOf(element);
    const spec = name ? this.specOf(name) : undefined;
    if (spec) this.componentIds.add(spec.id);
    else if (name && customElements.get(name)) this.omissions.add(`the import of <${name}>`);
    this.bindings.read(authored.get(element)?.template, true);
    this.noteListeners(element);
    const values = valuesOf({
      element,
      name,
      args: spec && !spec.customArgs ? spec.args : [],
      bindings: this.bindings.of(element),
      given: [...this.givenTo(element), ...(this.session.children?.givenTo(element) ?? [])],
      omit: (what) => this.omissions.add(what),
    });
    const isTemplate = element instanceof HTMLTemplateElement;
    const children = isTemplate ? [...element.content.childNodes] : this.childrenOf(element, !!name);
    return {
      tag: element.localName,
      is: name === element.localName ? undefined : name,
      values,
      children: children.flatMap((child) => this.nodesOf(child, isInert || isTemplate)),
      isInline: isInline(element),
      isExact: isExact(element),
      isForeign: !(element instanceof HTMLElement),
    };
  }

  /** Storybook's stories import their elements themselves, so the canvas has no spec but the story's own. */
  private specOf(name: string): ComponentSpec | undefined {
    const { spec } = this.session.component;
    return specsByTag.get(name) ?? (spec.tag === name ? spec : undefined);
  }

  private childrenOf(element: Element, isCustom: boolean): Node[] {
    const first = authored.get(element)?.children;
    if (!isCustom || !first || this.bindings.of(element).hasContent) return [...element.childNodes];
    // An element with no shadow root may have replaced its children, and any may have moved them.
    const hasMoved = first.some((child) => child.isConnected && child.parentNode !== element);
    return hasMoved || !element.shadowRoot ? first : [...element.childNodes];
  }

  private givenTo(element: Element): [Input, unknown][] {
    const { mount, inputs } = this.session;
    const target = mount?.targets.find((each) => each.element === element);
    if (!target) return [];
    return inputs.flatMap((input): [Input, unknown][] => {
      if (target.follows(input))
        return input.isSet && this.reaches(input, element) ? [[input, input.value]] : [];
      return target.omitted.has(input.name) ? [] : [[input, target.overrides.get(input.name)]];
    });
  }

  /** An element of another kind than the story's takes only the args that it has a property for. */
  private reaches({ source, name }: Input, element: Element): boolean {
    const { tag, customArgs } = this.session.component.spec;
    return !source.model || name in element || (!customArgs && customNameOf(element) === tag);
  }

  private noteListeners(element: Element): void {
    const { mount, story } = this.session;
    const hearsStory = mount?.subject ? element === mount.subject : mount?.ownNodes().includes(element);
    const events = [...this.bindings.of(element).events, ...Object.keys((hearsStory && story.events) || {})];
    const tag = `<${element.localName}>`;
    if (events.length) this.omissions.add(`listeners for ${[...new Set(events)].join(', ')} on ${tag}`);

    const written = authored.get(element)?.attributes.find(([name]) => name === opensAttribute);
    const opens = written?.[1] ?? element.getAttribute(opensAttribute);
    if (!opens || !mount?.subject) return;
    const isMethod = typeof readProperty(mount.subject, opens) === 'function';
    const action = isMethod ? `calls ${opens}()` : `sets ${opens}`;
    this.omissions.add(`a click listener on ${tag} that ${action} on <${mount.subject.localName}>`);
  }
}

export function takeSnippet(session: StorySession): Snippet {
  return quietly(() => new SnippetTaker(session).take());
}
