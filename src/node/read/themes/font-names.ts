/** A declaration that may hold a list of families. In a script's string a quote may be escaped. */
const fontDeclaration =
  /(?<![\w-])(?:font|font-family|--[\w-]*(?:font|typeface|typography)[\w-]*)\s*:\s*((?:[^;{}`\\]|\\["']){1,300})/gi;
const fontFace = /@font-face\s*\{[^}]*\}/g;
const genericFamily = /\b(sans-serif|serif|monospace|system-ui|cursive|ui-\w+|inherit)\b/;
/** A name in quotes, or capitalised words, that ends an entry of a list. */
const familyName = /(?:"([\w -]+)"|'([\w -]+)'|(?<![\w-])([A-Z][\w-]{2,}(?: [A-Z\d][\w-]*)*))\s*(?:[,)]|$)/;
const onEverySystem =
  /^(arial|helvetica|times|courier|georgia|verdana|tahoma|segoe|blink|sf ?mono|menlo|monaco|consolas|canvas)/i;

/** The first family of each list in the texts, and whether every list that it leads has a generic family to fall back on. */
export function familiesIn(texts: Iterable<string>): Map<string, { hasFallback: boolean }> {
  const families = new Map<string, { hasFallback: boolean }>();
  for (const text of texts) {
    for (const [, written = ''] of text.replace(fontFace, '').matchAll(fontDeclaration)) {
      const value = written.replaceAll('\\', '').replace('!important', '').trim();
      // With another colon it is an object in a script, and goes on to its next key.
      const name = familyName
        .exec(value.replace(/,[^,]*:.*/s, ''))
        ?.slice(1)
        .find(Boolean);
      if (!name || onEverySystem.test(name) || genericFamily.test(name) || /^(-apple|system-ui)/.test(value))
        continue;
      const hasFallback = genericFamily.test(value) && families.get(name)?.hasFallback !== false;
      families.set(name, { hasFallback });
    }
  }
  return families;
}

/** The families that the texts have `@font-face` rules for, in lower case. */
export function facesIn(texts: Iterable<string>): Set<string> {
  const rules = [...texts].flatMap((text) => text.match(fontFace) ?? []);
  return new Set(
    rules.flatMap((rule) => /font-family\s*:[\s\\"']*([\w -]+)/.exec(rule)?.[1]?.toLowerCase() ?? []),
  );
}

export function isIconFont(family: string): boolean {
  return /symbols|icons?\b/i.test(family);
}
