import { diagnosticsOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { hashOf } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';

/** A file that cannot be read or parsed, such as a scaffolding template, gives a warning and stops no other file. */
function skippedWarnings(error: unknown, tag?: string): Diagnostic[] {
  if (!(error instanceof UserError)) throw error;
  return diagnosticsOf(error).map((each) => ({
    ...each,
    tag,
    message: `${each.message} The file is skipped.`,
  }));
}

/** The project's sources as text, and the warnings about those that are skipped. */
export class SourceTexts {
  readonly byFile = new Map<string, string>();
  /** Also of the files that turn out not to parse. */
  readonly hashes = new Map<string, string>();
  readonly skipped: Diagnostic[] = [];

  constructor(files: string[]) {
    for (const file of files) {
      try {
        const text = readText(file);
        this.byFile.set(file, text);
        this.hashes.set(file, hashOf(text));
      } catch (error) {
        this.skip(file, error);
      }
    }
  }

  skip(file: string, error: unknown, tag?: string): void {
    this.skipped.push(...skippedWarnings(error, tag));
    this.byFile.delete(file);
  }
}
