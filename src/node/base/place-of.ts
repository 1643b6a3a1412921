import { placeAt, type Place } from './diagnostics.js';
import { escapeRegExp } from './escape.js';
import { isFile } from './paths.js';
import { readText } from './read-text.js';

/** Where a file says `needle`, for errors without a place of their own: as a string, a key, a word, or at all. */
export function placeOf(file: string, needle: string): Place {
  const text = isFile(file) ? readText(file) : '';
  const exact = escapeRegExp(needle);
  const word = `(?<![\\w$-])${exact}(?![\\w$-])`;
  const offset = [`(?<=['"])${exact}(?=['"])`, `${word}\\s*:`, word, exact]
    .map((pattern) => text.search(new RegExp(pattern)))
    .find((each) => each >= 0);
  return offset === undefined ? { file } : placeAt(file, text, offset);
}
