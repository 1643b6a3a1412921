import { prebuiltFolder } from '../../model/registry.js';
import { prebuiltEntries } from '../files/own-package.js';

/** The prebuilt file that an import of `tagbook` stands for. Nothing for any other specifier. */
export type RuntimeUrl = (specifier: string) => string | undefined;

/** `base` leads from the bundle's folder to the site's root. */
export function runtimeUrls(base: string): RuntimeUrl {
  const { api, generated } = prebuiltEntries();
  return (specifier) => {
    const entry = specifier === 'tagbook' ? api : specifier === 'tagbook/generated' ? generated : undefined;
    return entry && `${base}${prebuiltFolder}/${entry.file}`;
  };
}
