const longestFileName = 120;
/** A longer name is cut to this length, and gets a hash of the whole. */
const keptOfLongName = 100;
const hashBase = 131n;
const hashModulus = 2n ** 61n - 1n;

function hashOf(text: string): string {
  let hash = 0n;
  for (const character of text) hash = (hash * hashBase + BigInt(character.charCodeAt(0))) % hashModulus;
  return hash.toString(36);
}

/** A name that is distinct for each id, on case-blind file systems too, and cannot leave its folder. */
export function fileNameOf(id: string): string {
  const name = id.replace(/[^a-z0-9-]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}_`);
  if (name.length <= longestFileName) return name;
  return `${name.slice(0, keptOfLongName)}.${hashOf(name)}`;
}
