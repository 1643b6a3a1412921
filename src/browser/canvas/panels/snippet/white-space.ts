// Where white space shows is a matter of styles, so the canvas is asked.

const textTags = /^(pre|script|style|textarea)$/;
/** For elements that are not drawn, and so have no styles to ask. */
const inlineTags = /^(a|abbr|b|button|code|em|i|img|input|kbd|label|mark|s|small|span|strong|sub|sup|u)$/;

export function isInline(element: Element): boolean {
  if (element.parentElement instanceof SVGElement) return element.localName === 'tspan';
  const { display } = getComputedStyle(element);
  return display ? display.startsWith('inline') : inlineTags.test(element.localName);
}

/** Whether adding or dropping white space among its children would change what the element shows. */
export function isExact(element: Element): boolean {
  if (textTags.test(element.localName) || element.closest('pre')) return true;
  const slot = element.shadowRoot?.querySelector<HTMLSlotElement>('slot:not([name])');
  // Even a line break would take the place of the slot's own content.
  if (slot && !slot.assignedNodes().length) return slot.children.length > 0 || !!slot.textContent.trim();
  const hasWords = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
  // An element that has no slot for its text may read it, as one for code or Markdown does.
  if (element.shadowRoot && !slot) return hasWords && !element.children.length;
  return hasWords && /^(pre|break-spaces)/.test(getComputedStyle(slot ?? element).whiteSpace);
}
