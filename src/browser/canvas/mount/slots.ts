import type { Renderable } from '../../api/story/story.js';
import { authored, noteAuthored } from './authored.js';
import { renderBefore } from './renderable.js';

function childrenOfSlot(host: Element, name: string): (Element | Text)[] {
  return [...host.childNodes].filter((node): node is Element | Text =>
    node instanceof Element ? node.slot === name : node instanceof Text && name === '',
  );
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

/** Replaces a slot's children. Elements become direct children; only text for a named slot needs a wrapper. */
export async function fillSlot(host: Element, name: string, content: Renderable): Promise<void> {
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
  for (const child of childrenOfSlot(host, name)) child.remove();
  noteAuthored(fragment.querySelectorAll('*'), false, template);
  host.append(fragment);
  const made = authored.get(host);
  if (made) made.children = [...host.childNodes];
}

export function slotNamesOf(element: Element): string[] {
  return [...new Set([...(element.shadowRoot?.querySelectorAll('slot') ?? [])].map((slot) => slot.name))];
}
