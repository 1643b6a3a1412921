// What is in the canvas's document outside the stage, and whose it is.

/** A node, an adopted stylesheet, or `TAG NAME VALUE` for an attribute, a class or an inline style of the page. */
export type Trace = Node | CSSStyleSheet | string;

const tagbooks = '#tagbook-stage *, [id^=tagbook-], [class^=tagbook-], [class^=tagbook-] *';
const outsideStage = `:is(style, link[rel~=stylesheet], html > *, body *):not(script, ${tagbooks})`;
const separators: Record<string, RegExp> = { class: /\s+/, style: /;(?:\s+|$)/ };

function attributesOf(element: Element): string[] {
  return [...element.attributes].flatMap(({ name, value }) => {
    const separator = separators[name];
    const values = separator ? value.split(separator).filter(Boolean) : [value];
    return name === 'data-status' ? [] : values.map((each) => `${element.localName} ${name} ${each}`);
  });
}

export function traces(): Trace[] {
  return [
    ...document.querySelectorAll(outsideStage),
    ...[...document.body.childNodes].filter((node) => node instanceof Text),
    ...document.adoptedStyleSheets,
    ...[...document.querySelectorAll('html, body, body > main')].flatMap(attributesOf),
  ];
}

/** Those of the canvas, the preview and the addons, which every story has. */
export const shared = new Set(traces());
/** Those that the open component's modules made as they loaded. */
export const imported = new Set<Trace>();

/** What changes in the document from now until the returned function is called belongs to `owner`. */
export function claimFor(owner: Set<Trace>): () => void {
  const before = new Set(traces());
  return () => {
    for (const trace of traces()) if (!before.delete(trace)) owner.add(trace);
    for (const gone of before) owner.delete(gone);
  };
}

/** Those that stories made. */
export function leftovers(): Trace[] {
  return traces().filter((trace) => !shared.has(trace) && !imported.has(trace));
}
