const readWithoutFallback = /var\(\s*(--[\w-]+)\s*\)/g;
/** The fallback is captured if it is a plain value or one function. It is not consumed, as it may read a variable too. */
const readWithFallback = /var\(\s*(--[\w-]+)\s*,(?=\s*([^()]{0,200}(?:\([^()]{0,200}\))?)\s*\)|)/g;
/** A declaration, a key of an object, or the first argument of `setProperty`. In a string it may follow `\n` or `\t`. */
const definition = /(?<![\w-])(?:\\n|\\t)*(--[\w-]+)(?:['"`]?\s*:|['"`]\s*,)/g;

/** What the pattern's first group captures, for each match. */
export function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name]) => name ?? '');
}

/** The CSS variables that code or stylesheets read with no fallback, and those of them that they never set. */
export function variablesIn(texts: Iterable<string>): Record<'used' | 'defined' | 'missing', Set<string>> {
  const used = new Set<string>();
  const defined = new Set<string>();
  for (const text of texts) {
    for (const name of namesIn(text, readWithoutFallback)) used.add(name);
    for (const name of namesIn(text, definition)) defined.add(name);
  }
  return { used, defined, missing: new Set([...used].filter((name) => !defined.has(name))) };
}

/** The variables that are read with a fallback, and the first plain one of each. */
export function fallbacksIn(texts: Iterable<string>): Map<string, string> {
  const fallbacks = new Map<string, string>();
  for (const text of texts) {
    for (const [, name = '', fallback = ''] of text.matchAll(readWithFallback))
      if (!fallbacks.get(name)) fallbacks.set(name, fallback);
  }
  return fallbacks;
}
