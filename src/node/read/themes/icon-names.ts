/** Each idea in the spellings that icon sets have for it. The likeliest for a first story come first. */
const everyday = [
  ['star', 'favorite'],
  ['heart'],
  ['home', 'house'],
  ['settings', 'gear', 'cog'],
  ['search'],
  ['check', 'checkmark', 'accept'],
  ['user', 'person', 'account'],
  ['bell', 'notifications', 'notification'],
  ['calendar'],
  ['plus', 'add'],
  ['info', 'information'],
  ['edit', 'pencil'],
];
const fewest = 3;

/** A few names that exist and that anyone knows. A set may put a group before each, as in `interface-star`. */
export function everydayNames(names: string[]): string[] {
  const shortFirst = names.toSorted((a, b) => a.length - b.length);
  const find = (spellings: string[]): string | undefined =>
    spellings.find((word) => names.includes(word)) ??
    shortFirst.find((name) => spellings.some((word) => name.split(/[-_:/]/).at(-1) === word));
  const found = new Set(everyday.flatMap((spellings) => find(spellings) ?? []));
  return [...(found.size >= fewest ? found : new Set([...found, ...names.slice(0, fewest)]))];
}

/** The usual names of an icon font's ligatures, which cannot be listed without decoding the font. */
export const ligatureNames: string[] = ['star', 'favorite', 'home', 'settings', 'search', 'check', 'person'];

/** The names that files stand for. A set with a file for each size has `star16`, `star24` and `star24F`. */
export function namesOfFiles(stems: string[]): string[] {
  const sized = /[-_]?(1[26]|2[04]|32|48)[A-Z]?$/;
  if (stems.filter((stem) => sized.test(stem)).length < stems.length * 0.9) return stems;
  return [...new Set(stems.map((stem) => stem.replace(sized, '')))];
}
