import { deepElements } from './deep-elements.js';

const selfPainting = /^(img|svg|canvas|video|input|select|textarea|progress|meter|iframe|hr)$/;

function paints(style: CSSStyleDeclaration): boolean {
  return (
    style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    style.backgroundImage !== 'none' ||
    style.boxShadow !== 'none' ||
    /[1-9]/.test(style.borderWidth)
  );
}

function hasVisibleText(parent: Node): boolean {
  const range = new Range();
  return [...parent.childNodes].some((node) => {
    if (!(node instanceof Text) || !node.data.trim()) return false;
    range.selectNode(node);
    const holder = node.assignedSlot ?? node.parentElement;
    return (
      range.getBoundingClientRect().width > 0 &&
      (!holder || getComputedStyle(holder).visibility === 'visible')
    );
  });
}

export function drawsSomething(root: Element): boolean {
  if (hasVisibleText(root)) return true;
  for (const element of deepElements(root)) {
    if (hasVisibleText(element) || (element.shadowRoot && hasVisibleText(element.shadowRoot))) return true;
    const { width, height } = element.getBoundingClientRect();
    const style = getComputedStyle(element);
    if (!width || !height || style.visibility !== 'visible' || style.opacity === '0') continue;
    if (selfPainting.test(element.localName) || paints(style)) return true;
    if (['::before', '::after'].some((pseudo) => getComputedStyle(element, pseudo).content !== 'none'))
      return true;
    // What a closed shadow root holds cannot be seen from here, so its size has to do.
    if (element.localName.includes('-') && !element.shadowRoot && !element.firstChild) return true;
  }
  return false;
}
