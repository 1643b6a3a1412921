/** The innermost element at a point, through open shadow roots. */
export function elementAt(x: number, y: number, root: Document | ShadowRoot = document): Element | undefined {
  const found = root.elementFromPoint(x, y) ?? undefined;
  if (!found?.shadowRoot || found.shadowRoot === root) return found;
  return elementAt(x, y, found.shadowRoot) ?? found;
}
