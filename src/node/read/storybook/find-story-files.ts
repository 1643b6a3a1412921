import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { compareText } from '../../base/paths.js';
import { matcherOf } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import type { StoriesEntry, StorybookSetup } from '../../project/storybook/setup.js';

/** The files that `stories` names, in Storybook's order, each with the first entry that names it. */
export function findStoryFiles(project: Project, { stories }: StorybookSetup): Map<string, StoriesEntry> {
  const isExcluded = matcherOf(project, project.config.exclude ?? []);
  const found = new Map<string, StoriesEntry>();
  for (const entry of stories.filter(({ files }) => files)) {
    const ignore = entry.files.includes('node_modules') ? [] : ['**/node_modules/**'];
    const paths = globSync(entry.files, { cwd: entry.folder, ignore, expandDirectories: false });
    for (const file of paths.sort(compareText).map((path) => join(entry.folder, path))) {
      const isCode = /\.(mdx|[cm]?[jt]sx?)$/.test(file) && !file.endsWith('.stories.g.ts');
      if (isCode && !found.has(file) && !isExcluded(file)) found.set(file, entry);
    }
  }
  return found;
}
