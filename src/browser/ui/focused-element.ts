export function focusedElement(root: DocumentOrShadowRoot = document): Element | null {
  const active = root.activeElement;
  if (!active?.shadowRoot) return active;
  return focusedElement(active.shadowRoot) ?? active;
}
