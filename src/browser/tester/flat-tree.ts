// Finding elements as the browser draws them: through open shadow roots and slots.

export function focused(root: Document | ShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  if (!active?.shadowRoot) return active;
  return focused(active.shadowRoot) ?? active;
}

/** The element and all that it is drawn in, from the inside out. */
export function pathOf(element: Element | null | undefined): HTMLElement[] {
  if (!element) return [];
  const parent = element.assignedSlot ?? element.parentNode;
  const outer = parent instanceof ShadowRoot ? parent.host : parent;
  return [element as HTMLElement, ...(outer instanceof Element ? pathOf(outer) : [])];
}
