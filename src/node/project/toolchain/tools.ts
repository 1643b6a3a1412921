import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Diagnostic } from '../../base/diagnostics.js';
import { Resolver } from '../../base/resolver.js';

/** Imports one of the project's own tools, as code in the folder would. Nothing if it is not installed. */
export async function importTool<Tool>(name: string, folder: string): Promise<Tool | undefined> {
  const file = new Resolver('node').resolve(name, join(folder, 'package.json'));
  return file ? ((await import(pathToFileURL(file).href)) as Tool) : undefined;
}

export function missingCompiler(name: string, file: string | undefined): Diagnostic {
  return {
    code: 'missing-compiler',
    file,
    message: `It takes the package "${name}" to compile this file, and that is not installed.`,
    remedy: `Install it with \`npm install --save-dev ${name}\`.`,
  };
}
