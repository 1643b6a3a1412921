/** The name under which an element is defined: for a customized built-in, that is its `is` attribute. */
export function tagOf(element: Element): string {
  const { localName } = element;
  return localName.includes('-') ? localName : (element.getAttribute('is') ?? localName);
}

/** Matches a custom element of either kind. */
export function selectorOf(tag: string): string {
  return `:is(${CSS.escape(tag)}, [is=${CSS.escape(tag)}])`;
}
