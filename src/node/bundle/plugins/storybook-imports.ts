// Answers imports of Storybook's packages from Tagbook's own runtime, whether or not they are installed.
import { dirname, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import { splitSpecifier } from '../../base/packages.js';
import { hashOf, isFile, isInstalled } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Resolver } from '../../base/resolver.js';
import {
  exportsOf,
  importedNames,
  isEventName,
  isStorybookPackage,
  isTestPackage,
  mayStandAlone,
} from '../../read/storybook/storybook-imports.js';
import type { StorybookLinking } from '../job.js';
import { splitQuery } from '../module-ids.js';

const prefix = '\0storybook-';
const manifestId = `${prefix}manifest.js`;
const manifestSetters = ['setCustomElementsManifest', 'setCustomElements'];
/** What `import * as` gives of the test tools, besides the spies. */
const usualTestTools = [
  'expect',
  'within',
  'screen',
  'userEvent',
  'fireEvent',
  'waitFor',
  'waitForElementToBeRemoved',
  'configure',
  'createEvent',
  'getConfig',
  'prettyDOM',
  'queries',
  'sb',
];

function camelCaseOf(constant: string): string {
  return constant.toLowerCase().replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());
}

function exportOf(name: string, code: string): string {
  return name === 'default' ? `export default ${code};` : `export const ${name} = ${code};`;
}

/** A value that can be called and read from without harm, for what only Storybook's own UI would use. */
function inertExport(name: string): string {
  return `export { inert as ${name} } from "tagbook:storybook-api";`;
}

function testToolsCode(names: string[]): string {
  const spies = exportsOf('storybook-spies');
  const wanted = names.includes('*') ? new Set([...names, ...spies, ...usualTestTools]) : new Set(names);
  wanted.delete('*');
  const lines = [...wanted].map((name) =>
    spies.includes(name)
      ? `export { ${name} } from "tagbook:storybook-spies";`
      : exportOf(name, `/* @__PURE__ */ lazyTestTool(${literal(name === 'default' ? 'expect' : name)})`),
  );
  return ['import { lazyTestTool } from "tagbook:storybook";', ...lines].join('\n');
}

function apiCode(specifier: string, names: string[], { readsManifest }: StorybookLinking): string {
  const known = exportsOf('storybook-api');
  const wanted = new Set(names.includes('*') ? [...names, ...known] : names);
  wanted.delete('*');
  const lines = [...wanted].map((name) => {
    // With nothing to keep it, the manifest is shaken out of the bundle.
    if (manifestSetters.includes(name) && !readsManifest) return `export function ${name}() {}`;
    if (known.includes(name)) return `export { ${name} } from "tagbook:storybook-api";`;
    return isEventName(specifier, name) ? exportOf(name, literal(camelCaseOf(name))) : inertExport(name);
  });
  return lines.join('\n');
}

export function storybookImports(linking: StorybookLinking, resolver: Resolver): Plugin {
  /** Each stand-in has just the names that its importer asks for, so that no name can be missing. */
  const standIns = new Map<string, string>();

  const codeFor = (specifier: string, importer: string, names: () => string[]): string | undefined => {
    const isMissing = (): boolean => !resolver.resolve(specifier, importer);
    if (isTestPackage(specifier)) return testToolsCode(names());
    if (isStorybookPackage(specifier) && (!mayStandAlone(specifier) || isMissing()))
      return apiCode(specifier, names(), linking);
    // Docs pages are rendered at build time. React, and addons of other makers, go when Storybook is uninstalled.
    const isForDocs = specifier.endsWith('.mdx');
    const { name } = splitSpecifier(specifier);
    const isAddon =
      name === 'react' || linking.addons.includes(name) || /^(?!\.).*storybook.*addon/.test(name);
    if (!isForDocs && !(isAddon && !isInstalled(importer) && isMissing())) return undefined;
    return [...new Set(['default', ...names()])]
      .filter((name) => name !== '*')
      .map(inertExport)
      .join('\n');
  };

  /** Projects run the analyzer before Storybook. Where that has not been done, Tagbook's own reading serves. */
  const isUnwrittenManifest = (specifier: string, importer: string): boolean =>
    importer === linking.previewFile &&
    /^\..*custom-elements[\w.-]*\.json$/.test(specifier) &&
    !isFile(resolve(dirname(importer), specifier));

  return {
    name: 'tagbook:storybook-imports',
    resolveId(specifier, importerId) {
      if (!importerId || specifier.startsWith('tagbook:')) return null;
      const importer = splitQuery(importerId).path;
      if (isUnwrittenManifest(specifier, importer)) return { id: manifestId, moduleSideEffects: false };
      const names = (): string[] =>
        (isFile(importer) && importedNames(readText(importer)).get(specifier)) || ['*'];
      const code = codeFor(specifier, importer, names);
      if (code === undefined) return null;
      const id = `${prefix}${hashOf(code)}.js`;
      standIns.set(id, code);
      return { id, moduleSideEffects: false };
    },
    load(id) {
      if (id !== manifestId) return standIns.get(id);
      return `export default /* @__PURE__ */ JSON.parse(${literal(JSON.stringify(linking.manifest))});`;
    },
  };
}
