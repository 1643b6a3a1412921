import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Resolver } from '../files/resolver.js';

/** Imports one of the project's own tools, as code in the folder would. Nothing if it is not installed. */
export async function importTool<Tool>(name: string, folder: string): Promise<Tool | undefined> {
  const file = new Resolver('node').resolve(name, join(folder, 'package.json'));
  return file ? ((await import(pathToFileURL(file).href)) as Tool) : undefined;
}
