// Storybook's rules for names and ids. Links and tools depend on their being exactly the same.

/** Spaces, dashes and ASCII punctuation. Letters of any script, and emoji, stay. */
const separators = /[ -/:-@[-`{-~’–—―′¿]+/;

export function slugOf(text: string): string {
  return text.toLowerCase().split(separators).filter(Boolean).join('-');
}

/** Pairs of characters between which a new word starts. */
const wordBreaks = [/([^\n])([A-Z][a-z])/g, /([a-z])([A-Z])/g, /([a-z])(\d)/gi, /(\d)([a-z])/gi];

/** `withIcon2` gives "With Icon 2". */
export function nameOfExport(exportName: string): string {
  const spaced = wordBreaks.reduce(
    (text, pair) => text.replace(pair, '$1 $2'),
    exportName.replace(/[_.-]/g, ' '),
  );
  const words = spaced.split(' ').filter(Boolean);
  return words.map((word) => word.replace(/^[a-z]/, (letter) => letter.toUpperCase())).join(' ');
}
