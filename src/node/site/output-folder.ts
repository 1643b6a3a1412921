import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { UserError, type Diagnostic } from '../base/diagnostics.js';
import { readPackageJson } from '../base/packages.js';
import { isFolder, isInside, relativePath } from '../base/paths.js';
import { isTagbookSite } from '../base/site-marker.js';
import { spareOutputName, type Project } from '../project/project.js';
import { loadAnalyzerConfig } from '../read/manifest/analyzer-config.js';
import { assertMayReplace } from './write-site.js';

export const otherFolderRemedy = 'Add `out: "catalog-dist"` to the config.';

/** A `./` or `/` at the start, and a `/` at the end. */
const outerSlashes = /^\.?\/|\/$/g;

/** Whether `npm publish` would take the site along, by the `files` of package.json. */
export function isPublished(root: string, out: string): boolean {
  const { files, private: isPrivate } = readPackageJson(root);
  if (isPrivate || !Array.isArray(files)) return false;
  const globs = files.filter((each) => !each.startsWith('!')).map((each) => each.replace(outerSlashes, ''));
  const matches = picomatch(globs.flatMap((glob) => (glob ? [glob, `${glob}/**`] : [])));
  return matches(relativePath(root, join(out, 'embed.js')));
}

/** The analyzer's config, if it has the manifest written into the site's folder. */
export async function analyzerWritingInto(project: Project, out: string): Promise<string | undefined> {
  if (!project.analysesSources) return undefined;
  const { config, files } = await loadAnalyzerConfig(project.root);
  return config.outdir && isInside(out, resolve(project.root, config.outdir)) ? files.at(-1) : undefined;
}

/** A Storybook project needs no config, so where its library has taken `dist/`, the site goes beside that. */
export async function usualOutputFolder(project: Project): Promise<string> {
  const { storybook, config, out, root } = project;
  if (!storybook || config.out || isTagbookSite(out)) return out;
  const isStatic = storybook.statics.some(({ from }) => isInside(out, from));
  const isTaken =
    isStatic || (isFolder(out) && readdirSync(out).length > 0) || (await analyzerWritingInto(project, out));
  return isTaken ? join(root, spareOutputName) : out;
}

/** Throws, before anything is written, if the site cannot go there. Gives warnings. */
export async function checkOutputFolder(project: Project, out: string): Promise<Diagnostic[]> {
  assertMayReplace(out, project.root);
  if (project.publicFolder && isInside(project.publicFolder, out)) {
    const message =
      'The output folder is inside the `public` folder, so each site would hold a copy of the last.';
    throw new UserError({ code: 'output-in-public', file: out, message, remedy: 'Move one of the two.' });
  }
  const analyzerConfig = isTagbookSite(out) ? undefined : await analyzerWritingInto(project, out);
  if (analyzerConfig) {
    throw new UserError({
      code: 'output-clash',
      file: analyzerConfig,
      message: `The analyzer's \`outdir\` lies in ${relativePath('.', out)}/, which the site would replace.`,
      remedy: `${otherFolderRemedy} \`tagbook init\` writes such a config.`,
    });
  }
  if (!isPublished(project.root, out)) return [];
  const message = `The site lies in ${relativePath('.', out)}/, which this package publishes to npm.`;
  return [
    {
      code: 'output-published',
      file: join(project.root, 'package.json'),
      message,
      remedy: otherFolderRemedy,
    },
  ];
}
