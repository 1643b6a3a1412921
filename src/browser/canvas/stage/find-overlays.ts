import { drawsItself } from './draws-something.js';

/** From where to where, down the viewport. */
interface Span {
  top: number;
  bottom: number;
}

/** A box that is out of the flow, and the span of all that can be seen of it. */
export interface Overlay extends Span {
  element: Element;
  /** Its boxes that show only a part of their content. */
  scrollers: Element[];
}

/** What an element takes from those around it. */
interface Surroundings {
  overlay?: Overlay;
  flowClip: Span;
  /** An absolute box escapes the clipping of ancestors that are not positioned. */
  absoluteClip: Span;
}

const unclipped: Span = { top: -Infinity, bottom: Infinity };
/** A dropdown may begin a little past the edge. What lies further out is hidden on purpose. */
const dropdownGap = 32;

function overlap(a: Span, b: Span): Span {
  return { top: Math.max(a.top, b.top), bottom: Math.min(a.bottom, b.bottom) };
}

function childrenOnScreen(element: Element): Node[] {
  const assigned = element instanceof HTMLSlotElement ? element.assignedNodes() : [];
  return assigned.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

function hasText(element: Element): boolean {
  return childrenOnScreen(element).some((node) => node instanceof Text && node.data.trim());
}

/** Tagbook's own toasts, highlights and links need no room. */
function isTagbooks({ id, classList }: Element): boolean {
  return id !== 'tagbook-stage' && [id, ...classList].some((name) => name.startsWith('tagbook-'));
}

function addTo(overlay: Overlay, element: Element, style: CSSStyleDeclaration, clip: Span): void {
  const box = element.getBoundingClientRect();
  const { top, bottom } = overlap(box, clip);
  const isInView = bottom - top > 1 && box.width > 1 && box.right > 0 && box.left < innerWidth;
  if (style.visibility !== 'visible') return;
  if (/auto|scroll/.test(style.overflowY) && element.scrollHeight > element.clientHeight + 1)
    overlay.scrollers.push(element);
  if (!isInView || !(hasText(element) || drawsItself(element))) return;
  overlay.top = Math.min(overlay.top, top);
  overlay.bottom = Math.max(overlay.bottom, bottom);
}

function visit(element: Element, around: Surroundings, found: Overlay[]): void {
  const style = getComputedStyle(element);
  if (style.display === 'none' || style.opacity === '0' || isTagbooks(element)) return;
  const hasBox = style.display !== 'contents';
  const position = hasBox ? style.position : 'static';
  let { overlay, flowClip: clip } = around;
  if (position === 'fixed' || position === 'absolute') {
    clip = position === 'fixed' || element.matches(':modal, [popover]') ? unclipped : around.absoluteClip;
    overlay = { element, top: Infinity, bottom: -Infinity, scrollers: [] };
    found.push(overlay);
  }
  if (overlay) addTo(overlay, element, style, clip);
  const clips = hasBox && style.display !== 'inline' && style.overflowY !== 'visible';
  const flowClip = clips ? overlap(clip, element.getBoundingClientRect()) : clip;
  const inside = { overlay, flowClip, absoluteClip: position === 'static' ? around.absoluteClip : flowClip };
  for (const child of childrenOnScreen(element)) if (child instanceof Element) visit(child, inside, found);
}

/** A closed sheet or drawer is often parked just outside the viewport, and moves with its edge. */
function isOpen({ element, top, bottom }: Overlay): boolean {
  const isParkable = getComputedStyle(element).position === 'fixed' && !element.matches(':modal, [popover]');
  const gap = isParkable ? -1 : dropdownGap;
  return top < innerHeight + gap && bottom > -gap;
}

/** The dialogs, popovers, dropdowns and backdrops that are showing, however they are made. */
export function findOverlays(): Overlay[] {
  const found: Overlay[] = [];
  for (const child of document.body.children)
    visit(child, { flowClip: unclipped, absoluteClip: unclipped }, found);
  return found.filter(isOpen);
}
