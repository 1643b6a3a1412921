/** Prose such as "JavaScript: a guide" passes: without these characters a URL can call or assign nothing. */
export function isScriptUrl(text: string): boolean {
  // URL parsers skip control characters and spaces.
  const squashed = text.replace(/[\0- ]/g, '');
  return /^(javascript|vbscript):.*[(=`%]|^data:text\/html/is.test(squashed);
}

export function holdsScriptUrl(value: unknown, seen = new Set<unknown>()): boolean {
  if (typeof value === 'string') return isScriptUrl(value);
  if (typeof value !== 'object' || value === null || seen.has(value)) return false;
  seen.add(value);
  return Object.values(value).some((item) => holdsScriptUrl(item, seen));
}

export function withoutScriptUrl<T>(value: T): T {
  if (holdsScriptUrl(value)) throw new Error('A URL that runs script is not allowed.');
  return value;
}

/** Loads the sanitiser only for text that could be markup. */
export async function safeMarkup(text: string): Promise<string> {
  return text.includes('<') ? (await import('./sanitise.js')).sanitise(text) : text;
}

/** Properties and attributes by which the browser itself would turn a link's text into markup or code. */
export function isScriptSink(name: string): boolean {
  return (
    /^(innerHTML|outerHTML|srcdoc)$/.test(name) || (name.startsWith('on') && name in HTMLElement.prototype)
  );
}
