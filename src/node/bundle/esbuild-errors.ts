import { resolve } from 'node:path';
import type { BuildFailure, Message } from 'esbuild';
import { placeOf, UserError, type Diagnostic } from '../diagnostics.js';

export function diagnosticOfMessage({ text, location }: Message, folder: string): Diagnostic {
  const isUnresolved = text.startsWith('Could not resolve');
  return {
    code: isUnresolved ? 'unresolved-import' : 'compile-error',
    ...(location && {
      file: resolve(folder, location.file),
      line: location.line,
      // esbuild counts bytes.
      column: Buffer.from(location.lineText).subarray(0, location.column).toString().length + 1,
    }),
    message: text.endsWith('.') ? text : `${text}.`,
    remedy: isUnresolved ? 'Install the package, or correct the path.' : 'Mend the code at this place.',
  };
}

/** Throws again what did not come from esbuild. */
export function esbuildDiagnostics(error: unknown, folder: string): Diagnostic[] {
  const { errors } = error as Partial<BuildFailure>;
  if (!errors?.length) throw error;
  return errors.slice(0, 5).map((message) => diagnosticOfMessage(message, folder));
}

/** Only esbuild finds out that a package lacks a name, and it does not know who asked for it. */
export function blameImporter(error: unknown, importersOf: (name: string) => string[]): unknown {
  const [first] = error instanceof UserError ? error.diagnostics : [];
  const name = /^No matching export in .* for import "(.*)"/.exec(first?.message ?? '')?.[1];
  const places = name ? importersOf(name).map((file) => placeOf(file, name)) : [];
  const place = places.find(({ line }) => line) ?? places[0];
  if (!place) return error;
  const message = `"${name}" is not exported by the package that it is imported from.`;
  return new UserError({ code: 'compile-error', ...place, message, remedy: 'Correct the import.' });
}
