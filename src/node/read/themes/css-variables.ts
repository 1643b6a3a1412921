export function namesIn(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name]) => name ?? '');
}

/** The CSS variables that code or stylesheets read with no fallback, and those of them that they never set. */
export function variablesIn(texts: Iterable<string>): { used: Set<string>; missing: Set<string> } {
  const used = new Set<string>();
  const defined = new Set<string>();
  for (const text of texts) {
    for (const name of namesIn(text, /var\(\s*(--[\w-]+)\s*\)/g)) used.add(name);
    // A declaration, a key of an object, or the first argument of `setProperty`.
    for (const name of namesIn(text, /(?<![\w-])(?:\\n|\\t)*(--[\w-]+)(?:['"`]?\s*:|['"`]\s*,)/g))
      defined.add(name);
  }
  return { used, missing: new Set([...used].filter((name) => !defined.has(name))) };
}
