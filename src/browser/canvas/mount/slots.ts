import type { Renderable } from '../../api/story/story.js';
import { authored, noteAuthored } from './authored.js';
import { renderBefore } from './renderable.js';

export type SlotNodes = Map<string, ChildNode[]>;

function childrenOfSlot(host: Element, name: string): (Element | Text)[] {
  return [...host.childNodes].filter((node): node is Element | Text =>
    node instanceof Element ? node.slot === name : node instanceof Text && name === '',
  );
}

export function nodesBySlot(host: Element): SlotNodes {
  const names = ['', ...[...host.children].map(({ slot }) => slot)];
  return new Map(names.map((name) => [name, childrenOfSlot(host, name)]));
}

/** The markup that already fills a slot, without its `slot` attributes and common indentation. */
export function readSlot(host: Element, name: string): string {
  const template = document.createElement('template');
  for (const child of childrenOfSlot(host, name)) {
    const copy = template.content.ownerDocument.importNode(child, true);
    if (copy instanceof Element) copy.removeAttribute('slot');
    template.content.append(copy, name ? '\n' : '');
  }
  const html = template.innerHTML.replace(/<!--.*?-->/gs, '').replace(/\n\s*\n/g, '\n');
  const indent = /^\n( +)/.exec(html)?.[1] ?? '';
  return html.replaceAll(`\n${indent}`, '\n').trim();
}

/**
 * Replaces what the story has in a slot. Elements become direct children; only text for a named slot needs a wrapper.
 * `filled` has the nodes that the story gave each slot: an element may add children of its own, or move those.
 */
export async function fillSlot(
  host: Element,
  name: string,
  content: Renderable,
  filled: SlotNodes,
): Promise<void> {
  const fragment = new DocumentFragment();
  const template = await renderBefore(
    fragment.appendChild(new Text()),
    content instanceof Node ? content.cloneNode(true) : content,
  );
  fragment.lastChild?.remove();
  if (name) {
    for (const node of [...fragment.childNodes]) {
      if (node instanceof Element) node.slot = name;
      else if (node instanceof Text && node.data.trim()) {
        const wrapper = Object.assign(document.createElement('span'), { slot: name });
        node.replaceWith(wrapper);
        wrapper.append(node);
      } else node.remove();
    }
  }
  const old = [...(filled.get(name) ?? [])].filter((node) => host.contains(node));
  // With a shadow root, children that a template has added since are the story's too.
  if (host.shadowRoot)
    old.push(...childrenOfSlot(host, name).filter((node) => node instanceof Text || authored.has(node)));
  filled.set(name, [...fragment.childNodes]);
  noteAuthored(fragment.querySelectorAll('*'), false, template);
  if (old[0] && !host.shadowRoot) old[0].before(fragment);
  else host.append(fragment);
  for (const node of old) node.remove();
  const made = authored.get(host);
  if (made) made.children = host.shadowRoot ? [...host.childNodes] : [...filled.values()].flat();
}

export function slotNamesOf(element: Element): string[] {
  return [...new Set([...(element.shadowRoot?.querySelectorAll('slot') ?? [])].map((slot) => slot.name))];
}
