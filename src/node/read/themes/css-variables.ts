const readWithoutFallback = /var\(\s*(--[\w-]+)\s*\)/g;
/** A declaration, a key of an object, or the first argument of `setProperty`. In a string it may follow `\n` or `\t`. */
const definition = /(?<![\w-])(?:\\n|\\t)*(--[\w-]+)(?:['"`]?\s*:|['"`]\s*,)/g;

/** What the pattern's first group captures, for each match. */
export function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name]) => name ?? '');
}

/** The CSS variables that code or stylesheets read with no fallback, and those of them that they never set. */
export function variablesIn(texts: Iterable<string>): { used: Set<string>; missing: Set<string> } {
  const used = new Set<string>();
  const defined = new Set<string>();
  for (const text of texts) {
    for (const name of namesIn(text, readWithoutFallback)) used.add(name);
    for (const name of namesIn(text, definition)) defined.add(name);
  }
  return { used, missing: new Set([...used].filter((name) => !defined.has(name))) };
}
