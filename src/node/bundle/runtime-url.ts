import { prebuiltFolder } from '../../model/registry.js';
import { prebuiltEntries } from '../files/own-package.js';

/** The URL of a prebuilt entry. `tagbook` and `tagbook/generated` stand for one each, and so does `tagbook:NAME`. */
export type RuntimeUrl = (specifier: string) => string | undefined;

const entryNames = new Map([
  ['tagbook', 'api'],
  ['tagbook/generated', 'generated'],
]);

/** `base` leads from the bundle's folder to the site's root. */
export function runtimeUrls(base: string): RuntimeUrl {
  const entries = prebuiltEntries();
  return (specifier) => {
    const name = entryNames.get(specifier) ?? /^tagbook:(.+)/.exec(specifier)?.[1];
    const file = name && entries[name]?.file;
    return file && `${base}${prebuiltFolder}/${file}`;
  };
}
