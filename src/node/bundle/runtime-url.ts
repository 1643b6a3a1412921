import { prebuiltFolder } from '../../model/registry.js';
import { prebuiltEntries } from '../base/own-package.js';

const entryNames = new Map([
  ['tagbook', 'api'],
  ['tagbook/generated', 'generated'],
]);

/** The id, `tagbook:NAME`, of the prebuilt entry that a specifier names. These stay outside the bundle. */
export function runtimeIdOf(specifier: string): string | undefined {
  const name = entryNames.get(specifier);
  if (name) return `tagbook:${name}`;
  return specifier.startsWith('tagbook:') ? specifier : undefined;
}

/** Gives the URL of a module outside the bundle. `base` leads from the bundle's folder to the site's root. */
export function externalUrls(base: string): (id: string) => string {
  const entries = Object.entries(prebuiltEntries());
  const urls = new Map(
    entries.map(([name, { file }]) => [`tagbook:${name}`, `${base}${prebuiltFolder}/${file}`]),
  );
  return (id) => urls.get(id) ?? id;
}
