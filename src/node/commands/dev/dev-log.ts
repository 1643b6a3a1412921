import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../../base/diagnostics.js';
import { formatWarnings } from '../../base/format-diagnostics.js';
import { hashOf, isFile } from '../../base/paths.js';

/** Reading and bundling each find a syntax error, in words of their own. */
const syntaxCodes = ['syntax-error', 'compile-error', 'story-skipped', 'storybook-skipped'];

/** Two diagnostics that share a key have one cause. */
function keysOf({ code, file, line, message }: Diagnostic): string[] {
  const keys = [`${code} ${file} ${line} ${message}`];
  if (syntaxCodes.includes(code) && file && isFile(file)) keys.push(`${file} ${hashOf(readFileSync(file))}`);
  return keys;
}

/** Prints a fault when it appears, and not again while it lasts, however many steps and components it stops. */
export class DevLog {
  private readonly keysBySource = new Map<string, string[]>();

  constructor(private readonly print: (text: string) => void) {}

  /** `source` is a step or a component's bundle, and these are all the faults that it has now. */
  report(source: string, errors: Diagnostic[], warnings: Diagnostic[] = []): void {
    const known = new Set([...this.keysBySource.values()].flat());
    const current = new Set<string>();
    const isNew = (diagnostic: Diagnostic): boolean => {
      const keys = keysOf(diagnostic);
      const isKnown = keys.some((key) => known.has(key) || current.has(key));
      for (const key of keys) current.add(key);
      return !isKnown;
    };
    const newErrors = errors.filter(isNew);
    // Errors that say the same of several files are printed as one.
    for (const message of new Set(newErrors.map((error) => error.message))) {
      const alike = newErrors.filter((error) => error.message === message);
      for (const text of formatWarnings(alike, 'error')) this.print(text);
    }
    for (const text of formatWarnings(warnings.filter(isNew))) this.print(text);
    this.keysBySource.set(source, [...current]);
  }

  /** For a source whose last report is out of date, so that its faults are printed if they come back. */
  forget(source: string): void {
    this.keysBySource.delete(source);
  }
}
