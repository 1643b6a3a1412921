import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { UserError } from './diagnostics.js';
import { isInstalled } from './paths.js';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Without a byte-order mark, UTF-16 is told by the zero byte in its first character, which is taken to be ASCII.
  if (first === 0) return 'utf-16be';
  return second === 0 ? 'utf-16le' : 'utf-8';
}

/** Every text file is read here, so that its encoding and line endings never matter elsewhere. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const decoded =
    encoding === 'utf-8' ? bytes.toString().replace(/^\ufeff/, '') : new TextDecoder(encoding).decode(bytes);
  const text = decoded.replace(/\r\n?/g, '\n');
  // Which code page a file is in cannot be told. A package's file is let through, as the user cannot convert it.
  if (encoding !== 'utf-8' || isUtf8(bytes) || isInstalled(file)) return text;
  // The line is in the message only, because a code frame would read the file again.
  const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
  throw new UserError({
    code: 'unknown-encoding',
    file,
    message: `Line ${line} is not UTF-8: the file seems to be in a legacy code page.`,
    remedy: 'Save the file as UTF-8.',
  });
}
