import { statSync } from 'node:fs';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { wordsOf } from '../../model/ids.js';
import { placeAt, UserError } from './diagnostics.js';
import { readText } from './read-text.js';

const maxBytes = 100 * 1024 * 1024;
const maxDepth = 200;

/** The offset of the quote that ends the string which starts at `start`. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (at < text.length && text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at;
}

/** The offset at which the nesting passes the limit, if it does. */
function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === '{' || character === '[') depth++;
    else if (character === '}' || character === ']') depth--;
    if (depth > maxDepth) return at;
  }
  return undefined;
}

/** `JSON.parse` does not say where it stopped on every version of Node. */
function firstSyntaxError(text: string): { cause: string; offset: number } {
  let found: { cause: string; offset: number } | undefined;
  const onError = (code: number, offset: number): void => {
    found ??= { cause: wordsOf(printParseErrorCode(code)).join(' ').toLowerCase(), offset };
  };
  visit(text, { onError }, { disallowComments: true });
  return found ?? { cause: 'unexpected text', offset: 0 };
}

export function readJson(file: string, remedy: string): unknown {
  if (statSync(file).size > maxBytes) {
    throw new UserError({ code: 'json-too-large', file, message: 'The file is larger than 100 MB.', remedy });
  }
  const text = readText(file);
  const deepAt = tooDeepAt(text);
  if (deepAt !== undefined) {
    const message = `The JSON is nested more than ${maxDepth} levels deep.`;
    throw new UserError({ code: 'json-too-deep', ...placeAt(file, text, deepAt), message, remedy });
  }
  try {
    return JSON.parse(text);
  } catch {
    const { cause, offset } = firstSyntaxError(text);
    const message = `The file is not valid JSON: ${text.trim() ? cause : 'it is empty'}.`;
    throw new UserError({ code: 'invalid-json', ...placeAt(file, text, offset), message, remedy });
  }
}
