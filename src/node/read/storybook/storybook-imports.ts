// Storybook has moved its exports between packages, but has not used one name for two things. So any of its packages
// is answered from one list of names, and its test tools from another.
import { prebuiltEntries } from '../../base/own-package.js';

const ownPackage = /^(storybook(\/|$)|@storybook\/)/;
const testPackage = /^(storybook\/test|@storybook\/(test|jest|testing-library|expect))$/;
/** These are plain libraries that need no Storybook. */
const standsAlone = /^@storybook\/(icons|csf)$/;
const importList =
  /\b(?:import|export)\s*(type\s)?\s*([\w$]+\s*,?)?\s*(?:\{([^}]*)\}|(\*)[^'"]*?)?\s*from\s*['"]([^'"]+)['"]/g;

export function isStorybookPackage(specifier: string): boolean {
  return ownPackage.test(specifier);
}

export function isTestPackage(specifier: string): boolean {
  return testPackage.test(specifier);
}

export function mayStandAlone(specifier: string): boolean {
  return standsAlone.test(specifier);
}

/** The names that a module imports, by specifier. `*` stands for all of them. */
export function importedNames(code: string): Map<string, string[]> {
  const bySpecifier = new Map<string, string[]>();
  for (const [, isType, defaultName, list = '', star, specifier = ''] of code.matchAll(importList)) {
    if (isType) continue;
    const items = list.replace(/\/\*[^]*?\*\/|\/\/.*/g, '').split(',');
    const names = items.flatMap((item) => /^\s*(?!type\s)([\w$]+)/.exec(item)?.[1] ?? []);
    if (defaultName) names.push('default');
    if (star) names.push('*');
    bySpecifier.set(specifier, [...(bySpecifier.get(specifier) ?? []), ...names]);
  }
  return bySpecifier;
}

/** What one of the prebuilt modules that stand in for Storybook exports. */
export function exportsOf(entry: 'storybook-api' | 'storybook-spies'): string[] {
  return prebuiltEntries()[entry]?.exports ?? [];
}

/** The name of one of Storybook's events, such as `UPDATE_STORY_ARGS`. */
export function isEventName(specifier: string, name: string): boolean {
  return specifier.endsWith('core-events') && /^[A-Z_]+$/.test(name);
}

/** The functions and constants that the code imports from Storybook, and that will do nothing. */
export function unknownImports(code: string): string[] {
  const known = exportsOf('storybook-api');
  return [...importedNames(code)].flatMap(([specifier, names]) => {
    if (!isStorybookPackage(specifier) || isTestPackage(specifier) || mayStandAlone(specifier)) return [];
    // A name such as `Meta` is a type, or a docs block.
    const values = names.filter((name) => /^([a-z]|[A-Z_]+$)/.test(name) && name !== 'default');
    return values.filter((name) => !known.includes(name) && !isEventName(specifier, name));
  });
}
