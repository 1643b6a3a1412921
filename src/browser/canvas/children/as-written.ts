import { authored } from '../mount/authored.js';

const inert = document.implementation.createHTMLDocument();

/** A lifeless copy of an element, without the attributes and children that elements have added since they connected. */
export function asWritten(element: Element): Element {
  const copy = inert.importNode(element, element instanceof HTMLTemplateElement);
  const attributes = authored.get(element)?.attributes;
  if (attributes) {
    const written = new Map(attributes);
    for (const attribute of [...copy.attributes]) {
      const value = written.get(attribute.name);
      if (value === undefined) copy.removeAttributeNode(attribute);
      else attribute.value = value;
    }
  }
  for (const node of element.childNodes) {
    if (node instanceof Text) copy.append(node.data);
    else if (node instanceof Element && (authored.has(node) || !attributes)) copy.append(asWritten(node));
  }
  return copy;
}
