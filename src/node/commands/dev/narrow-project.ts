// Guesses from plain text which files one component's stories need. A wrong guess costs time, and nothing else.
import { basename, join } from 'node:path';
import { escapePath } from 'tinyglobby';
import { kebabCase } from '../../../model/ids.js';
import { slugOf } from '../../../model/storybook-ids.js';
import { relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { StoriesEntry } from '../../project/storybook/setup.js';
import { loadAnalyzerConfig } from '../../read/manifest/analyzer-config.js';
import { tagFilter } from '../../read/manifest/corrections.js';
import { findSources } from '../../read/manifest/find-sources.js';
import { findOwnStoryFiles } from '../../read/stories/story-files.js';
import { findStoryFiles } from '../../read/storybook/find-story-files.js';
import { storyCodeOf } from '../../read/storybook/story-code.js';

/** With fewer files left out, the whole project is read about as soon. */
const fewestLeftOut = 30;

const nameInStoryFile = /\b(?:(?:id|title|name)\s*:|Meta\()\s*['"`]([^'"`\n]+)/g;
const tagInStoryFile = /[<'"`]([a-z][\w.]*-[\w.-]*)/g;
/** A tag where it is defined, which is not where a template uses it. */
const tagInSource = /(?:['"`]|@tag(?:name)? +)([a-z][\w.]*-[\w.-]*)/g;

function captured(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].map(([, name = '']) => name);
}

/** An id ends with a name that the story file gives, or with the file's own. */
function mayHold(file: string, componentId: string): boolean {
  const names = [basename(file).replace(/\..*/, ''), ...captured(readText(file), nameInStoryFile)];
  const endings = names.flatMap((name) => [slugOf(name), kebabCase(name)]);
  return endings.some((ending) => `-${componentId}`.endsWith(`-${ending}`));
}

/** The sources that may define one of the tags, and those that they import. */
function sourcesOf(tags: Set<string>, sources: string[], { aliases }: Project): string[] {
  const defining = sources.filter((file) =>
    captured(readText(file), tagInSource).some((tag) => tags.has(tag)),
  );
  const { texts } = storyCodeOf(defining, new Resolver('code', aliases));
  return sources.filter((file) => texts.has(file));
}

/** The project with only what the stories written for a component need. Nothing, if none are or little is left out. */
export async function narrowProject(project: Project, componentId: string): Promise<Project | undefined> {
  const { config, base, root, storybook } = project;
  const adapted = storybook ? findStoryFiles(project, storybook) : new Map<string, StoriesEntry>();
  const allStories = new Set([...findOwnStoryFiles(project), ...adapted.keys()]);
  const stories = [...allStories].filter((file) => !file.endsWith('.mdx') && mayHold(file, componentId));
  if (!stories.length) return undefined;

  const named = stories.flatMap((file) => captured(readText(file), tagInStoryFile));
  const tags = new Set([componentId, ...named].filter(tagFilter(config)));
  const allSources = project.analysesSources
    ? findSources(project, (await loadAnalyzerConfig(root)).config)
    : [];
  const sources = sourcesOf(tags, allSources, project);
  if (allStories.size + allSources.length - stories.length - sources.length < fewestLeftOut) return undefined;

  const globOf = (file: string): string => escapePath(relativePath(base, file));
  const entries = stories.flatMap((file) => {
    const entry = adapted.get(file);
    return entry ? { ...entry, files: escapePath(relativePath(entry.folder, file)) } : [];
  });
  return {
    ...project,
    isPartial: true,
    config: {
      ...config,
      sources: sources.map(globOf),
      stories: stories.map(globOf),
      tags: { include: [...tags] },
      pages: [],
      boards: [],
      generators: [],
    },
    storybook: storybook && { ...storybook, stories: entries },
    // A cache keeps only what its last run has used, so this run must not touch the whole project's.
    cacheFolder: join(project.cacheFolder, 'early'),
  };
}
