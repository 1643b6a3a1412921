import { resolve } from 'node:path';
import type { BuildFailure, Message } from 'esbuild';
import type { Diagnostic } from './diagnostics.js';

function diagnosticOfMessage({ text, location }: Message, folder: string): Diagnostic {
  if (text.startsWith('Invalid define value')) {
    const remedy = `A string under \`define\` is code. To give text, write JSON.stringify('…').`;
    return { code: 'invalid-define', message: `${text}.`, remedy };
  }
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
