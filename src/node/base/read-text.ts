import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { UserError } from './diagnostics.js';
import { isInstalled } from './paths.js';

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // Without a byte-order mark, the zero half of an ASCII first character gives UTF-16 away.
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** Every text file is read here, so that its encoding and line endings never matter elsewhere. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  const encoding = encodingOf(bytes);
  const decoded =
    encoding === 'utf-8' ? bytes.toString().replace(/^\ufeff/, '') : new TextDecoder(encoding).decode(bytes);
  const text = decoded.replace(/\r\n?/g, '\n');
  // A code page cannot be told from its bytes. A package's file is let through, as nobody can save it again.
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
