import { join } from 'node:path';
import type { Catalog } from '../../model/catalog.js';
import { fileNameOf } from '../../model/file-names.js';
import { literal } from '../base/escape.js';
import { relativePath } from '../base/paths.js';
import { brandingOf } from '../project/branding.js';
import type { Generator } from '../project/config/generator.js';
import type { Project } from '../project/project.js';
import type { Contents } from '../read/contents.js';
import type { Component } from '../read/stories/component.js';
import { previewScenarios } from '../read/stories/scenario-names.js';
import { block, specifier } from './code.js';
import { componentModule } from './component-module.js';
import { hasLook, lookModule } from './look-module.js';

export function registryFileOf({ cacheFolder }: Project): string {
  return join(cacheFolder, 'registry.js');
}

export function catalogFileOf({ cacheFolder }: Project): string {
  return join(cacheFolder, 'catalog.json');
}

export function moduleFileOf({ cacheFolder }: Project, id: string): string {
  return join(cacheFolder, 'components', `${fileNameOf(id)}.js`);
}

/** Whether it is a part of the registry, or a component's module. */
export function isRegistryModule({ cacheFolder }: Project, file: string): boolean {
  return /^(registry-\d+|components\/[^/]+)\.js$/.test(relativePath(cacheFolder, file));
}

type Listed = readonly { id: string }[];

/** Hashed file names do not compress, so a large catalog lists its components in parts that load on demand. */
const componentsPerPart = 64;

function partFileOf({ cacheFolder }: Project, index: number): string {
  return join(cacheFolder, `registry-${index}.js`);
}

function componentsCode(project: Project, file: string, included: Listed): string {
  const loaders = included.map(
    ({ id }) => `${literal(id)}: () => import(${specifier(file, moduleFileOf(project, id))})`,
  );
  return `export const components = ${block('{}', loaders)};`;
}

function themeFileOf({ cacheFolder }: Project): string {
  return join(cacheFolder, 'theme.js');
}

export function lookFileOf({ cacheFolder }: Project): string {
  return join(cacheFolder, 'look.js');
}

/** Imports the stylesheets that were found, and the rest of the look as `look`. */
function themeCode(contents: Contents, file: string): string {
  const sheets = contents.stylesheets.filter(({ offline }) => !offline);
  const imports = sheets.map((sheet) => `import ${specifier(file, sheet.file)};\n`);
  if (hasLook(contents)) imports.push(`import look from ${specifier(file, lookFileOf(contents.project))};\n`);
  return imports.join('');
}

function lazyThemeModule(contents: Contents, file: string): string {
  const apply = hasLook(contents) ? 'look.withoutMode()' : 'undefined';
  return `${themeCode(contents, file)}export const apply = () => ${apply};\n`;
}

/** Adapted stories bring their own styles, so the stylesheets that Tagbook found load only with its own stories. */
function hasLazyTheme(contents: Contents): boolean {
  const hasTheme = contents.stylesheets.length > 0 || hasLook(contents);
  return hasTheme && contents.components.some(({ stories }) => stories.some(({ adapter }) => adapter));
}

function previewCode(contents: Contents, file: string): string {
  const { preview } = contents.project;
  const load = preview ? `() => import(${specifier(file, preview)})` : 'async () => ({})';
  return hasLook(contents) && !hasLazyTheme(contents) ? `() => look.preview(${load})` : load;
}

/** The lazy registry. The dev server makes one for just the components on a canvas. */
export function registryCode(contents: Contents, included: Listed): string {
  const { project, components } = contents;
  const file = registryFileOf(project);
  const ids = new Set(components.map(({ id }) => id));
  const aliases = new Map(components.flatMap(({ id, tag }) => (tag && !ids.has(tag) ? [[tag, id]] : [])));
  const theme = hasLazyTheme(contents)
    ? `export const theme = () => import(${specifier(file, themeFileOf(project))}).then((module) => module.apply());\n`
    : themeCode(contents, file);
  return `${theme}
export const preview = ${previewCode(contents, file)};

${componentsCode(project, file, included)}

export const componentOfTag = ${block(
    '{}',
    [...aliases].map(([tag, id]) => `${literal(tag)}: ${literal(id)}`),
  )};
`;
}

/** The registry's files, by path. The components are in the order of their ids. */
function registryFiles(contents: Contents, components: Listed): [string, string][] {
  const { project } = contents;
  const file = registryFileOf(project);
  if (components.length <= componentsPerPart) return [[file, registryCode(contents, components)]];
  const parts = Array.from({ length: Math.ceil(components.length / componentsPerPart) }, (_, index) => ({
    file: partFileOf(project, index),
    listed: components.slice(index * componentsPerPart, (index + 1) * componentsPerPart),
  }));
  const loaders = parts.map(
    (part) => `[${literal(part.listed[0]?.id)}, () => import(${specifier(file, part.file)})]`,
  );
  return [
    [file, `${registryCode(contents, [])}\nexport const parts = ${block('[]', loaders)};\n`],
    ...parts.map((part): [string, string] => [part.file, componentsCode(project, part.file, part.listed)]),
  ];
}

/** By component id, the modules that a canvas imports for its first story. A small catalog has no part, and most no theme. */
export function modulesLoadedFor({ project, components }: Contents): Map<string, string[]> {
  const entries = components.map(({ id, element, stories }, index): [string, string[]] => {
    const part = partFileOf(project, Math.floor(index / componentsPerPart));
    const adapter = stories[0]?.adapter;
    const forStory = adapter
      ? [adapter.module]
      : [themeFileOf(project), element?.setUp?.file, element?.definitions[0]];
    const modules = [project.preview, part, moduleFileOf(project, id), ...forStory];
    return [id, modules.filter((file) => file !== undefined)];
  });
  return new Map(entries);
}

function catalogOf({ project, pages, boards, components }: Contents): Catalog {
  return {
    generator: 'tagbook',
    formatVersion: 1,
    title: project.title,
    logo: brandingOf(project).logo,
    boards: boards.length ? boards.map(({ id, title }) => ({ id, title })) : undefined,
    versions: project.config.versions,
    order: project.config.order,
    scenarios: previewScenarios(project),
    pages: pages.map(({ id, name, path, description, isFirst, rank, hidden }) => ({
      id,
      name,
      path,
      description,
      isFirst,
      rank,
      hidden,
    })),
    components: components.map(({ id, tag, name, path, status, tags, stories, parent, rank, hidden }) => ({
      id,
      tag,
      name,
      path,
      status,
      tags,
      stories: stories.map((story) => ({
        id: story.id,
        name: story.name,
        scenarios: story.scenarios,
        hidden: story.hidden,
      })),
      parent,
      rank,
      hidden,
    })),
  };
}

/** Writes a module for each component, the registry that loads them, and `catalog.json`. */
export function registryGenerator(contents: Contents): Generator {
  const { project } = contents;
  const byId = new Map(contents.components.map((component) => [component.id, component]));
  return {
    name: 'registry',
    order: 0,
    component({ id }, context) {
      const file = moduleFileOf(project, id);
      context.writeCache(file, componentModule(byId.get(id) as Component, file, project));
    },
    catalog(components, context) {
      for (const [file, code] of registryFiles(contents, components)) context.writeCache(file, code);
      const themeFile = themeFileOf(project);
      if (hasLazyTheme(contents)) context.writeCache(themeFile, lazyThemeModule(contents, themeFile));
      const lookFile = lookFileOf(project);
      if (hasLook(contents)) context.writeCache(lookFile, lookModule(contents, lookFile));
      context.writeCache(catalogFileOf(project), JSON.stringify(catalogOf(contents), null, 2));
    },
  };
}
