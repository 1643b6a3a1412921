import { existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError, type Diagnostic } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import { writeAtomically } from '../../base/write-file.js';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import { findViteFiles, locateVite, workspacesOf } from '../../project/toolchain/vite-setup.js';
import type { Contents } from '../../read/contents.js';
import { isPublished, otherFolderRemedy } from '../../site/output-folder.js';
import { count, note, warn } from '../shared/report.js';
import { projectFiles } from './project-files.js';
import { suggestConfig } from './suggest-config.js';
import { survey } from './survey.js';

/** Reads the project with its new config. An error in a story or a page is only a warning here. */
async function generateOnce(flags: SourceFlags, surveyed: Contents): Promise<Contents> {
  try {
    const project = await loadProject({ config: flags.config });
    const generated = await new Pipeline(project).generate();
    applyPlan(project, planWrites(generated));
    const isNew = (skipped: Diagnostic): boolean =>
      !generated.warnings.some(({ file }) => file === skipped.file);
    const warnings = [...(surveyed.analysis?.skipped.filter(isNew) ?? []), ...generated.warnings];
    // The new preview imports the themes, so only the survey lists them as found.
    return { ...generated, warnings, stylesheets: surveyed.stylesheets };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...surveyed, warnings: [...surveyed.warnings, ...error.diagnostics] };
  }
}

function viteFinding({ project, elements }: Contents): string[] {
  const { configs, storybooks } = findViteFiles(project, [...workspacesOf(elements)]);
  const [first, ...others] = [...configs, ...storybooks].map((file) => relativePath('.', file));
  if (!first) return [];
  const located = locateVite(resolve(first));
  if ('problem' in located) return [`${first} will not be used: ${located.problem}`];
  const more = others.length > 1 ? [`${others.length} more`] : others;
  return [`Your Vite will compile the catalog, with ${[first, ...more].join(' and ')}.`];
}

function storybookFinding({ storybook }: Contents): string[] {
  if (!storybook) return [];
  const stories = count(storybook.index.filter(({ type }) => type === 'story').length, 'story', 'stories');
  return [
    `Found ${stories} in ${relativePath('.', storybook.setup.mainFile)}. They run as they are, and nothing is copied.`,
  ];
}

function findingsOf(contents: Contents): string[] {
  const { elements, stylesheets } = contents;
  const lines = [
    `Found ${count(elements.length, 'element')}.`,
    ...storybookFinding(contents),
    ...viteFinding(contents),
  ];
  if (stylesheets.length)
    lines.push(`The theme is ${stylesheets.map(({ specifier }) => specifier).join(', ')}.`);
  return lines;
}

function nextStep(warnings: Diagnostic[]): string {
  const isUnbuilt = warnings.some(({ code }) => code === 'stencil-not-built' || code === 'unbuilt-workspace');
  const start = isUnbuilt ? 'Run the build that the warning above names, and then' : 'Run';
  return `${start} \`npx tagbook dev\` to see the catalog, or \`npx tagbook build\` to write the site.`;
}

/**
 * Storybook's preview styles its stories, so no theme is copied into Tagbook's. A project with stories may also have no
 * element that Tagbook can find.
 */
async function surveyBesideStorybook(project: Project): Promise<Contents> {
  if (!project.storybook) return survey(project);
  const contents = await survey(project).catch(() => new Pipeline(project).read());
  return { ...contents, project: { ...contents.project, storybook: project.storybook }, stylesheets: [] };
}

export async function init(flags: SourceFlags): Promise<void> {
  const project = await loadProject(flags);
  const hadCache = existsSync(project.cacheFolder);
  const contents = await surveyBesideStorybook(project).catch((error: unknown) => {
    // A failed `init` leaves nothing behind.
    if (!hadCache) rmSync(project.cacheFolder, { recursive: true, force: true });
    throw error;
  });

  const hasConfig = project.configFiles.length > 0;
  const newConfig = hasConfig ? undefined : await suggestConfig(contents);
  for (const [file, text] of projectFiles(contents, newConfig)) {
    const verb = existsSync(file) ? 'Updated' : 'Wrote';
    writeAtomically(file, text);
    console.log(`${verb} ${relativePath('.', file)}`);
  }
  if (hasConfig) note('The config that is there already is kept.');
  if (hasConfig && isPublished(project.root, project.out))
    note(
      `The site would go to ${relativePath('.', project.out)}/, which this package publishes. ${otherFolderRemedy}`,
    );

  const found = await generateOnce(flags, contents);
  warn(found.warnings);
  console.log([...findingsOf(found), nextStep(found.warnings)].join('\n'));
}
