import { literal } from '../base/escape.js';
import type { Project } from '../project/project.js';
import type { SetUp } from '../read/manifest/manifest.js';
import type { Component } from '../read/stories/component.js';
import { block, specifier } from './code.js';
import { specOf } from './component-spec.js';

/** Code that calls the config's `register`, such as `Button.define`, once the module has loaded. */
function registerCode(register: string): string {
  const path = register.split('.').map((name) => `[${literal(name)}]`);
  return `.then(async (exports) => (await exports${path.join('')}(), exports))`;
}

/** Code that calls the package's set-up function, unless it needs arguments or another element has called it. */
function setUpCode({ file, name }: SetUp, moduleFile: string): string {
  const call = `(exports) => (exports.${name}.hasRun ??= Promise.resolve(exports.${name}.length || exports.${name}()))`;
  return `import(${specifier(moduleFile, file)}).then(${call})`;
}

/** Such a script may be the library's own build, and a tag that it has defined cannot be defined again. */
function canvasLoadsScript({ config, storybook }: Project): boolean {
  return /<script[^>]*\ssrc\s*=/i.test([config.canvasHead, storybook?.head, storybook?.body].join());
}

function definitionsCode(
  { element, stories }: Component,
  moduleFile: string,
  project: Project,
): { imports: string[]; loaders: string[] } {
  const [first, ...others] = element?.definitions ?? [];
  if (!element || !first) return { imports: [], loaders: [] };
  const lazily = (file: string): string => `() => import(${specifier(moduleFile, file)})`;
  const register = element.register ? registerCode(element.register) : '';
  if (element.setUp) {
    const loader = `() => ${setUpCode(element.setUp, moduleFile)}.then(${lazily(first)})${register}`;
    return { imports: [], loaders: [loader, ...others.map(lazily)] };
  }
  // Adapted stories import their elements themselves, perhaps from other files.
  if (element.isThirdParty || stories.some(({ adapter }) => adapter) || canvasLoadsScript(project))
    return { imports: [], loaders: [lazily(first) + register, ...others.map(lazily)] };
  // A static import puts the project's own element into the component's file, which saves a request.
  return {
    imports: [`import * as element from ${specifier(moduleFile, first)};`],
    loaders: [`() => Promise.resolve(element)${register}`, ...others.map(lazily)],
  };
}

/** As JSON text, a member to a line: bundlers and browsers both read a string far faster than an object. */
function specCode(component: Component): string {
  const entries = Object.entries(specOf(component)).filter(([, value]) => value !== undefined);
  const lines = entries.map(([key, value]) => {
    const isListOfMembers = Array.isArray(value) && typeof value[0] === 'object';
    return `${literal(key)}:${isListOfMembers ? `[\n${value.map(literal).join(',\n')}]` : literal(value)}`;
  });
  const quoted = `{${lines.join(',\n')}}`.replace(/['\\]/g, '\\$&');
  return `JSON.parse(\n    '${quoted.replaceAll('\n', "' +\n      '")}',\n  )`;
}

function storyCode(
  { id, name, exportName, data, adapter }: Component['stories'][number],
  moduleFile: string,
): string {
  const start = `id: ${literal(id)}, name: ${literal(name)}`;
  if (!adapter)
    return `{ ${start}, story: ${exportName ? `stories[${literal(exportName)}]` : literal(data)} }`;
  const module = `await import(${specifier(moduleFile, adapter.module)})`;
  return `{ ${start}, load: async () => (${module}).default(${literal(adapter.options)}) }`;
}

/** The module that the canvas loads for a component. Its default export is a `ComponentModule`. */
export function componentModule(component: Component, moduleFile: string, project: Project): string {
  const { storyFile } = component;
  const { imports, loaders } = definitionsCode(component, moduleFile, project);
  // Adapted stories bring their own styles.
  const stylesheets = component.stories.some(({ adapter }) => adapter) ? [] : component.element?.lightStyles;
  for (const file of stylesheets ?? []) imports.push(`import ${specifier(moduleFile, file)};`);
  if (storyFile) {
    const bindings = storyFile.format === 'module' ? '* as stories from ' : '';
    imports.push(`import ${bindings}${specifier(moduleFile, storyFile.file)};`);
  }
  const stories = component.stories.map((story) => storyCode(story, moduleFile));
  const entries = [
    `spec: ${specCode(component)}`,
    `definitions: ${block('[]', loaders, '  ')}`,
    ...(storyFile?.defaults ? ['defaults: stories.defaults'] : []),
    `stories: ${block('[]', stories, '  ')}`,
  ];
  return `${imports.map((line) => `${line}\n`).join('')}\nexport default ${block('{}', entries)};\n`;
}
