import { placeAt, type Place } from './diagnostics.js';
import { escapeRegExp } from './escape.js';
import { isFile } from './paths.js';
import { readText } from './read-text.js';

/** Where `needle` is in a file, for errors without a place. It is looked for as a string, a key, a word, then any text. */
export function placeOf(file: string, needle: string): Place {
  const text = isFile(file) ? readText(file) : '';
  const exact = escapeRegExp(needle);
  const word = `(?<![\\w$-])${exact}(?![\\w$-])`;
  const quoted = `(?<=['"])${exact}(?=['"])`;
  const key = `${word}\\s*:`;
  for (const pattern of [quoted, key, word, exact]) {
    const offset = text.search(new RegExp(pattern));
    if (offset >= 0) return placeAt(file, text, offset);
  }
  return { file };
}
