import { resolve } from 'node:path';
import type { BuildFailure, Location, Message } from 'esbuild';
import { UserError, type Diagnostic, type Place } from './diagnostics.js';

const maxErrors = 5;

function placeOfLocation({ file, line, lineText, column }: Location, folder: string): Place {
  // esbuild's column counts bytes.
  const before = Buffer.from(lineText).subarray(0, column).toString();
  return { file: resolve(folder, file), line, column: before.length + 1 };
}

function diagnosticOfMessage({ text, location }: Message, folder: string): Diagnostic {
  if (text.startsWith('Invalid define value')) {
    const remedy = `A string under \`define\` is code. To give text, write JSON.stringify('…').`;
    return { code: 'invalid-define', message: `${text}.`, remedy };
  }
  const isUnresolved = text.startsWith('Could not resolve');
  return {
    code: isUnresolved ? 'unresolved-import' : 'compile-error',
    ...(location ? placeOfLocation(location, folder) : {}),
    message: text.endsWith('.') ? text : `${text}.`,
    remedy: isUnresolved ? 'Install the package, or correct the path.' : 'Mend the code at this place.',
  };
}

/** Throws again what did not come from esbuild. */
export function esbuildDiagnostics(error: unknown, folder: string): Diagnostic[] {
  const { errors } = error as Partial<BuildFailure>;
  if (!errors?.length) throw error;
  // What a plugin has thrown comes back as a detail, with a place in the plugin's own code.
  return errors
    .slice(0, maxErrors)
    .flatMap((message) =>
      message.detail instanceof UserError ? message.detail.diagnostics : diagnosticOfMessage(message, folder),
    );
}
