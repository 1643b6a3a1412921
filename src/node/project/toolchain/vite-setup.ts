import { dirname, join, resolve } from 'node:path';
import { messageOf, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { findPackage, nearestPackageFolder, readPackageJson } from '../../base/packages.js';
import { compareText, isFile, isInstalled } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { findModule } from '../find-module.js';
import { inFolder } from '../in-folder.js';
import type { Project } from '../project.js';
import { importMain, presetOptions } from '../storybook/import-main.js';
import { importTool } from './tools.js';
import { compilingPlugins } from './vite-plugins.js';
import type { Vite, ViteConfig } from './vite-types.js';
import { mergeWorkspaces, type WorkspaceSettings } from './vite-workspaces.js';

/** The project's own Vite, and what the project tells it. */
export interface ViteSetup {
  vite: Vite;
  config: ViteConfig;
  /** What holds for one workspace's files alone. */
  workspaces: WorkspaceSettings[];
  /** The file to blame when Vite fails. */
  file: string;
}

export interface ViteSearch {
  setup?: ViteSetup;
  /** The configs, and the local files that they import. */
  inputs: string[];
  warnings: Diagnostic[];
}

const oldestVersion = 5;
/** A strict package manager installs Vite only beside the package that needs it. */
const packagesWithVite = ['@storybook/web-components-vite', '@storybook/html-vite', 'vitest'];
/** How much of an error is quoted as the cause. */
const maxCauseLines = 2;

export function viteSkipped(file: string, cause: string): Diagnostic {
  return {
    code: 'vite-skipped',
    file,
    message: `The catalog is built without Vite: ${cause}`,
    remedy: "Mend that to get its plugins, aliases and constants, or set `vite: false` in Tagbook's config.",
  };
}

/** The folders of the packages that hold the project's own elements. */
export function workspacesOf(
  elements: readonly { isThirdParty: boolean; definitions: string[] }[],
): Set<string> {
  const files = elements.flatMap(({ isThirdParty, definitions }) =>
    isThirdParty ? [] : definitions.slice(0, 1),
  );
  const folders = [...new Set(files.map(dirname))].flatMap((folder) => nearestPackageFolder(folder) ?? []);
  return new Set(folders.filter((folder) => !isInstalled(folder)).sort(compareText));
}

/** Storybook's builder can be told of a Vite config that has another name. */
function configNamedIn(main: string): string | undefined {
  const path = /\bviteConfigPath\s*:\s*['"]([^'"]+)/.exec(readText(main))?.[1];
  if (!path) return undefined;
  const file = resolve(dirname(main), '..', path);
  return isFile(file) ? file : undefined;
}

/** The Vite configs of the project and of these workspaces, and the Storybook configs that add to them. */
export function findViteFiles(
  { root, config, viteConfig, storybook }: Project,
  workspaces: string[],
): { configs: string[]; storybooks: string[] } {
  if (config.vite === false) return { configs: [], storybooks: [] };
  if (viteConfig) return { configs: [viteConfig], storybooks: [] };
  const folders = [...new Set([root, storybook?.root ?? root, ...workspaces])];
  const found = folders.flatMap((folder) => findModule([join(folder, '.storybook')], 'main') ?? []);
  const mains = storybook ? [...new Set([storybook.mainFile, ...found])] : found;
  const configs = folders.flatMap((folder) => findModule([folder], 'vite.config') ?? []);
  return {
    configs: configs.length ? configs : mains.flatMap((main) => configNamedIn(main) ?? []),
    storybooks: mains.filter((file) => readText(file).includes('viteFinal')).slice(0, 1),
  };
}

/** The folder from which a usable Vite can be imported, or why there is none. */
export function locateVite(configFile: string): { home: string } | { problem: string } {
  const folder = dirname(configFile);
  const beside = packagesWithVite.flatMap((name) => findPackage(name, folder) ?? []);
  for (const home of [folder, ...beside]) {
    const found = findPackage('vite', home);
    if (!found) continue;
    const { version = '' } = readPackageJson(found);
    if (parseInt(version) >= oldestVersion) return { home };
    return { problem: `the project has Vite ${version}, and it takes ${oldestVersion} or later.` };
  }
  return { problem: 'the package "vite" is not installed.' };
}

async function importVite(configFile: string): Promise<Vite> {
  const located = locateVite(configFile);
  if ('problem' in located) throw new Error(located.problem);
  return (await importTool<Vite>('vite', located.home)) as Vite;
}

async function loadConfig(vite: Vite, file: string, folder: string, inputs: string[]): Promise<ViteConfig> {
  const environment = { command: 'build', mode: 'production', isSsrBuild: false, isPreview: false };
  const loaded = await inFolder(folder, () => vite.loadConfigFromFile(environment, file, folder, 'silent'));
  inputs.push(...(loaded?.dependencies ?? []).map((path) => resolve(folder, path)));
  const config = loaded?.config ?? {};
  return {
    ...config,
    root: resolve(folder, config.root ?? ''),
    plugins: await compilingPlugins(config.plugins),
  };
}

async function applyViteFinal(config: ViteConfig, main: string, inputs: string[]): Promise<ViteConfig> {
  const { main: value, files } = await importMain(main);
  inputs.push(...files);
  const { viteFinal } = value as {
    viteFinal?(config: ViteConfig, options: object): Promise<ViteConfig>;
  };
  // Storybook always gives these keys, and configs assign into them.
  const given = { resolve: {}, define: {}, build: {}, server: {}, optimizeDeps: {}, ...config };
  const result = (await viteFinal?.(given, presetOptions(main))) ?? given;
  return { ...config, ...result, plugins: await compilingPlugins(result.plugins) };
}

/** The folder that a Vite config runs in: its package's, or the project's if Tagbook's config names it. */
function folderOfConfig({ root, viteConfig }: Project, file: string): string {
  if (viteConfig) return root;
  return nearestPackageFolder(dirname(file)) ?? root;
}

/** `workspaces` are the folders of the packages that hold the catalog's elements. */
export async function loadVite(project: Project, workspaces: string[]): Promise<ViteSearch> {
  const { configs, storybooks } = findViteFiles(project, workspaces);
  const inputs = [...configs, ...storybooks];
  const [first] = inputs;
  if (!first) return { inputs, warnings: [] };
  // Vite chooses the builds of packages by it.
  process.env.NODE_ENV = 'production';
  let fileBeingLoaded = first;
  try {
    const vite = await importVite(first);
    const loaded = new Map<string, ViteConfig>();
    for (const file of configs) {
      fileBeingLoaded = file;
      const folder = folderOfConfig(project, file);
      loaded.set(folder, await loadConfig(vite, file, folder, inputs));
    }
    const merged = mergeWorkspaces(project.root, loaded);
    let { config } = merged;
    for (const main of storybooks) {
      fileBeingLoaded = main;
      config = await inFolder(dirname(dirname(main)), () => applyViteFinal(config, main, inputs));
    }
    return { setup: { vite, config, workspaces: merged.workspaces, file: first }, inputs, warnings: [] };
  } catch (error) {
    const cause = messageOf(error).split('\n').slice(0, maxCauseLines).join(' ');
    if (!project.viteConfig) return { inputs, warnings: [viteSkipped(fileBeingLoaded, cause)] };
    throw new UserError({
      code: 'config-failed',
      file: fileBeingLoaded,
      message: `The Vite config cannot be used: ${cause}`,
      remedy: 'Mend the file, or install what it imports.',
    });
  }
}
