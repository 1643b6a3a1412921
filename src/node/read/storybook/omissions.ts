import { basename, dirname, isAbsolute } from 'node:path';
import type { StorybookSetup } from '../../project/storybook/setup.js';
import type { Annotations } from './parse-csf.js';
import { unknownImports } from './storybook-imports.js';

/** One use of something of Storybook's that the catalog does not have. */
export interface Omission {
  kind: 'addon' | 'parameter' | 'config key' | 'import' | 'MDX component' | 'file';
  name: string;
}

/** Addons whose work the catalog does, and those that only set up Storybook's own build. */
const coveredAddons =
  /^@storybook\/addon-(a11y|actions|backgrounds|controls|designs|docs|essentials|highlight|interactions|links|mdx-gfm|measure|onboarding|outline|storysource|themes|toolbars|viewport|vitest|webpack5-compiler-\w+)(\/|$)|^storybook-addon-designs/;

const carriedParameters = new Set([
  'a11y',
  'actions',
  'backgrounds',
  'componentSubtitle',
  'controls',
  'design',
  'docs',
  'layout',
  'options',
  'test',
  'themes',
  'viewport',
]);

/** An addon of the project's own is given as a path. */
function addonName(addon: string): string {
  if (!isAbsolute(addon)) return addon;
  return /^(index|preset|manager)\./.test(basename(addon)) ? basename(dirname(addon)) : basename(addon);
}

/** `code` is all the project's story code. A parameter that it reads itself works as it did. */
export function omissionsOf(
  { addons, ignoredKeys }: StorybookSetup,
  annotations: Annotations[],
  code: string,
): Omission[] {
  const readByStories = new Set(code.match(/(?<=parameters\??\.|parameters\[['"]|useParameter\(['"])\w+/g));
  const isLost = (name: string): boolean => !carriedParameters.has(name) && !readByStories.has(name);
  const parameters = annotations.flatMap((each) => [
    ...each.parameters.filter(isLost),
    ...(each.hasCodedPage ? ['docs.page'] : []),
  ]);
  return [
    ...addons
      .filter((name) => !coveredAddons.test(name))
      .map((name): Omission => ({ kind: 'addon', name: addonName(name) })),
    ...ignoredKeys.map((name): Omission => ({ kind: 'config key', name })),
    ...unknownImports(code).map((name): Omission => ({ kind: 'import', name })),
    ...parameters.map((name): Omission => ({ kind: 'parameter', name })),
  ];
}
