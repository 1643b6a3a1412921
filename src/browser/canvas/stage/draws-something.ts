import { deepElements } from '../../base/deep-elements.js';

const selfPainting =
  /^(img|canvas|video|input|select|textarea|progress|meter|iframe|hr|path|circle|ellipse|rect|line|poly\w+|use|image)$/;

function paints(style: CSSStyleDeclaration): boolean {
  return (
    style.backgroundColor !== 'rgba(0, 0, 0, 0)' ||
    style.backgroundImage !== 'none' ||
    /[1-9][\d.]*px/.test(`${style.boxShadow} ${style.borderWidth}`)
  );
}

function parentOnScreen(node: Element | Text): Element | null {
  const parent = node.assignedSlot ?? node.parentNode;
  if (parent instanceof ShadowRoot) return parent.host;
  return parent instanceof Element ? parent : null;
}

/** Whether what the element holds can be seen. The stage is left out: it is see-through until it is revealed. */
function showsContent(element: Element | null, stage: Element): boolean {
  if (!element || getComputedStyle(element).visibility !== 'visible') return false;
  let mayBeClipped = true;
  for (let each: Element | null = element; each && each !== stage; each = parentOnScreen(each)) {
    const { opacity, overflow, position, display } = getComputedStyle(each);
    const { width, height } = each.getBoundingClientRect();
    const clips =
      overflow !== 'visible' && !/^(contents|inline)$/.test(display) && Math.min(width, height) <= 1;
    if (opacity === '0' || (mayBeClipped && clips)) return false;
    mayBeClipped &&= position !== 'fixed' && !each.matches(':modal, [popover]');
  }
  return true;
}

/** A closed drawer may lie beside the page. */
function isOnPage({ width, right, left, bottom }: DOMRect): boolean {
  return width > 0 && right > 0 && bottom + scrollY > 0 && left < innerWidth;
}

export function hasVisibleText(parent: Node, stage: Element, text = ''): boolean {
  const range = new Range();
  return [...parent.childNodes].some((node) => {
    if (!(node instanceof Text) || !node.data.trim() || !node.data.includes(text)) return false;
    range.selectNode(node);
    return isOnPage(range.getBoundingClientRect()) && showsContent(parentOnScreen(node), stage);
  });
}

export function drawsItself(element: Element): boolean {
  const box = element.getBoundingClientRect();
  if (!box.height || !isOnPage(box)) return false;
  const pseudos = ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo));
  return (
    selfPainting.test(element.localName) ||
    paints(getComputedStyle(element)) ||
    pseudos.some((style) => style.content !== 'none' && (style.content !== '""' || paints(style))) ||
    // What a closed shadow root holds cannot be seen from here, so its size has to do.
    (element.localName.includes('-') && !element.shadowRoot && !element.firstChild)
  );
}

export function drawsSomething(root: Element): boolean {
  if (hasVisibleText(root, root)) return true;
  for (const element of deepElements(root)) {
    if ([element, element.shadowRoot].some((parent) => parent && hasVisibleText(parent, root))) return true;
    if (drawsItself(element) && showsContent(element, root)) return true;
  }
  return false;
}
