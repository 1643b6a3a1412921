import { prebuiltEntries } from '../../base/own-package.js';

/** The file of one of the package's browser entries, by its path in the prebuilt folder. */
export function prebuiltFileOf(name: string): string {
  const entry = prebuiltEntries()[name];
  if (!entry) throw new Error(`The package was built without the entry "${name}".`);
  return entry.file;
}
