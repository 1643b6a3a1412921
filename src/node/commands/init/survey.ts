import { dirname } from 'node:path';
import { globSync } from 'tinyglobby';
import { UserError } from '../../base/diagnostics.js';
import { findPackage, readPackageJson } from '../../base/packages.js';
import { Pipeline } from '../../pipeline.js';
import type { Project } from '../../project/project.js';
import type { Contents } from '../../read/contents.js';
import { collectionFileOf } from '../../read/manifest/packages/stencil-collection.js';
import { manifestFileOf } from '../../read/manifest/read-manifest.js';
import { isFrameworkPackage } from '../../read/types/frameworks.js';

/** A story, a page or a board may be another tool's, and says nothing of where the elements are. */
const elementsOnly = { stories: [], pages: [], boards: [] };

const toolPackage = /^(tagbook$|@custom-elements-manifest\/)/;

/** The project's dependencies and workspaces that have a manifest, or that Stencil has built. */
function packagesWithManifests(root: string): string[] {
  const { dependencies, devDependencies, workspaces } = readPackageJson(root);
  const globs = (Array.isArray(workspaces) ? workspaces : workspaces?.packages) ?? [];
  const members = globSync(
    globs.map((glob) => `${glob}/package.json`),
    { cwd: root, absolute: true },
  );
  const names = [
    ...Object.keys({ ...dependencies, ...devDependencies }),
    ...members.flatMap((file) => readPackageJson(dirname(file)).name ?? []),
  ];
  return [...new Set(names)].sort().filter((name) => {
    if (isFrameworkPackage(name) || toolPackage.test(name)) return false;
    const folder = findPackage(name, root);
    return folder && (manifestFileOf(folder) ?? collectionFileOf(folder));
  });
}

/** What the flags or a config name; else the project's own sources, then its manifest, then its packages. */
function placesToLook(project: Project): Project[] {
  if (project.isNarrowed || project.configFiles.length) return [project];
  const nothing: Project = { ...project, analysesSources: false, manifests: [], packages: [] };
  const choices: Project[] = [{ ...nothing, analysesSources: true }];
  if (project.manifests.length) choices.push(project);
  const packages = packagesWithManifests(project.root);
  if (packages.length) choices.push({ ...nothing, packages });
  return choices;
}

/** Reads the first place that holds elements. */
export async function survey(project: Project): Promise<Contents> {
  let firstError: unknown;
  for (const choice of placesToLook(project)) {
    try {
      return await new Pipeline({
        ...choice,
        storybook: undefined,
        config: { ...choice.config, ...elementsOnly },
      }).read();
    } catch (error) {
      if (!(error instanceof UserError) || error.diagnostics[0]?.code !== 'no-elements') throw error;
      firstError ??= error;
    }
  }
  throw firstError;
}
