// Tells `--changed` which components a list of files can reach.
import { basename, dirname } from 'node:path';
import { fileNameOf } from '../../../model/file-names.js';
import { isInside, isInstalled, relativePath } from '../../base/paths.js';
import type { Bundle } from '../../bundle/bundle.js';
import { withoutSourceMap } from '../../bundle/minify.js';
import { splitQuery } from '../../bundle/module-ids.js';
import type { Generated } from '../../generate/generated.js';
import { isRegistryModule, moduleFileOf, registryFileOf } from '../../generate/registry-generator.js';
import type { Project } from '../../project/project.js';
import type { Component } from '../../read/stories/component.js';
import { componentsLoading } from '../shared/code-graph.js';
import { snapshotFolderOf } from './baselines.js';

/** Files that decide what is installed and how it is compiled. */
const toolchainFile =
  /^(package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-lock\.yaml|bun\.lockb?|tsconfig.*\.json|\.env.*|\.postcssrc.*|\.browserslistrc|(vite|postcss|tailwind|custom-elements-manifest)\.config\..*)$/;

function isForAll(file: string, project: Project): boolean {
  const { configFiles, manifests, publicFolder, storybook, root } = project;
  const folders = [
    publicFolder,
    storybook && dirname(storybook.mainFile),
    ...(storybook?.statics ?? []).map(({ from }) => from),
  ];
  const isAboveProject = isInside(dirname(file), root) || isInside(dirname(file), project.base);
  return (
    [...configFiles, ...manifests].includes(file) ||
    (isAboveProject && toolchainFile.test(basename(file))) ||
    folders.some((folder) => folder && isInside(folder, file))
  );
}

/** The modules that import these, however indirectly. It stops at a component's own, which the registry only lists. */
function withImporters(ids: string[], { importers }: Bundle, project: Project): Set<string> {
  const reached = new Set(ids);
  for (const id of reached) {
    if (!isRegistryModule(project, id)) for (const importer of importers.get(id) ?? []) reached.add(importer);
  }
  return reached;
}

function storyFilesOf({ storyFile, stories }: Component): (string | undefined)[] {
  return [storyFile?.file, ...stories.flatMap(({ adapter, fence }) => [adapter?.file, fence?.file])];
}

/** The ids of the components whose stories may look or act differently for these changes. */
export function componentsReached(changes: string[], generated: Generated, bundled: Bundle): Set<string> {
  const { project, components } = generated;
  const all = new Set(components.map(({ id }) => id));
  const isMade = (file: string): boolean =>
    [project.cacheFolder, project.out].some((each) => isInside(each, file));
  const files = new Set(changes.filter((file) => !isInstalled(file) && !isMade(file)));
  const modules = [...bundled.importers.keys()].filter((id) => files.has(splitQuery(id).path));
  const moduleFiles = new Set(modules.map((id) => splitQuery(id).path));
  const storyFiles = new Set(components.flatMap(storyFilesOf));
  const snapshots = snapshotFolderOf(project);

  // The bundler does not say which module a Sass partial or a stylesheet's image went into.
  const isUntraced = (file: string): boolean =>
    !moduleFiles.has(file) && !storyFiles.has(file) && !isInside(snapshots, file) && bundled.dependsOn(file);
  if ([...files].some((file) => isForAll(file, project) || isUntraced(file))) return all;

  const importing = (ids: string[]): Component[] => {
    const reached = withImporters(ids, bundled, project);
    if (reached.has(registryFileOf(project))) return components;
    return components.filter(({ id }) => reached.has(moduleFileOf(project, id)));
  };
  // A changed element also shows wherever its tag is written. A changed story file does not.
  const ofElements = importing(modules.filter((id) => !storyFiles.has(splitQuery(id).path)));
  const fileOf = (id: string): string => bundled.fileOf.get(id) ?? '';
  const users = componentsLoading(
    ofElements.map(({ id }) => fileOf(id)),
    {
      names: [...bundled.chunks.keys()],
      textOf: (name) => withoutSourceMap(String(bundled.files.get(name))),
      entry: bundled.entry,
      components: components.map(({ id, tag }) => ({ id, tag, file: fileOf(id) })),
    },
  );
  const baselineFolders = new Set(
    [...files]
      .filter((file) => isInside(snapshots, file))
      .map((file) => relativePath(snapshots, file).split('/')[1]),
  );
  const others = components.filter(
    (component) =>
      baselineFolders.has(fileNameOf(component.id)) ||
      storyFilesOf(component).some((file) => file && files.has(file)),
  );
  return new Set([...users, ...[...importing(modules), ...others].map(({ id }) => id)]);
}
