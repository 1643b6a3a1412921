import { basename, extname } from 'node:path';
import { kebabCase } from '../../../model/ids.js';
import type { Cache } from '../../base/cache.js';
import { diagnosticsOf, didYouMean, nearest, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { hashOf } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import { tagFilter } from '../manifest/corrections.js';
import type { StoryFile } from './component.js';
import { docsFilesOf } from './documentation.js';
import { parseStoryHtml } from './parse-story-html.js';
import { parseStoryModule } from './parse-story-module.js';
import { checkStoryNames } from './story-names.js';

const validId = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,79}$/u;

export function stemOf(storyFile: string): string {
  return basename(storyFile).replace(/(\.stories)?\.\w+$/, '');
}

export function idOf({ meta, file }: StoryFile): string {
  return meta.id ?? meta.tag ?? (kebabCase(meta.name ?? '') || kebabCase(stemOf(file)));
}

function readStoryModule(file: string, text: string, cache: Cache<StoryFile>): StoryFile {
  const key = hashOf(`${file}\n${text}`);
  const known = cache.get(key);
  if (known) return known;
  const storyFile = parseStoryModule(file, text);
  // A file that names Markdown files is not cached, because the key would not change with them.
  return docsFilesOf(storyFile).length ? storyFile : cache.set(key, storyFile);
}

function metaProblem(storyFile: StoryFile, tags: Set<string>): Diagnostic | undefined {
  const { meta, metaPlace } = storyFile;
  const problem = (code: string, message: string, remedy: string): Diagnostic => ({
    code,
    ...metaPlace,
    message,
    remedy,
  });
  if (meta.tag !== undefined && !tags.has(meta.tag)) {
    const remedy = `${didYouMean(meta.tag, tags)}\`tagbook inspect\` lists the tags that were found.`;
    return problem('unknown-tag', `No element has the tag "${meta.tag}".`, remedy);
  }
  if (meta.id !== undefined && !validId.test(meta.id)) {
    return problem(
      'invalid-meta',
      `"${meta.id}" cannot be an id.`,
      'Use up to 80 letters, digits, dots, dashes and underscores.',
    );
  }
  if (!idOf(storyFile))
    return problem(
      'invalid-meta',
      'Neither its name nor its file gives the component an id.',
      'Give it an `id`.',
    );
  if (meta.designLink !== undefined && !/^https?:\/\//i.test(meta.designLink)) {
    return problem('invalid-meta', '`designLink` is not a web address.', 'Start it with https://.');
  }
  return undefined;
}

/** `a.stories.js` and `a.stories.ts` would share one `a.stories.g.ts`. */
function duplicateStems(storyFiles: StoryFile[]): Diagnostic[] {
  const seen = new Map<string, string>();
  const problems: Diagnostic[] = [];
  for (const { file, metaPlace } of storyFiles.filter(({ format }) => format === 'module')) {
    const stem = file.slice(0, -extname(file).length);
    const other = seen.get(stem);
    seen.set(stem, file);
    if (!other) continue;
    const message = `${basename(other)} has the same name, and each needs a generated file of its own.`;
    const remedy = 'Rename one of them. If one is compiled from the other, leave it out with `exclude`.';
    problems.push({ code: 'duplicate-story-file', ...metaPlace, message, remedy });
  }
  return problems;
}

export function isTagbookStory(text: string): boolean {
  return /['"]tagbook['"]|\.stories\.g\b|^\s*export const meta\s*=\s*Meta/m.test(text);
}

/** Storybook's files have a default export, or are parts that a script joins. They need not import anything of its. */
function isForStorybook(text: string, isFoundByDefault: boolean): boolean {
  if (isTagbookStory(text)) return false;
  const hasDefault = /^\s*export\s+default\b|\bas default\b/m.test(text);
  const importsStorybook = /from\s+['"]@?storybook[/'"]/.test(text);
  const hasOtherExports = /^export\b/m.test(text) && !/^export \w+ (meta\b|\$)/m.test(text);
  return hasDefault || (isFoundByDefault && (importsStorybook || hasOtherExports));
}

/** Whether a flag or the config's `tags` has left the element out. A near miss of a known tag is a typing mistake. */
function isLeftOut(tag: string | undefined, tags: Set<string>, project: Project): boolean {
  if (!tag || tags.has(tag)) return false;
  const isWanted = tagFilter(project.config);
  return !isWanted(tag) || (project.isNarrowed && !nearest(tag, tags));
}

/** The files that may be Tagbook's own story files, by their names. */
export function findOwnStoryFiles(project: Project): string[] {
  return findFiles(project, {
    globs: project.config.stories,
    fallback: ['**/*.stories.{ts,tsx,js,mjs,html}'],
  });
}

/** Tagbook's own story files. Those with faults are left out, and named in `broken`. */
export function readStoryFiles(
  project: Project,
  tags: Set<string>,
  cache: Cache<StoryFile>,
  adaptedFiles: Set<string>,
): { storyFiles: StoryFile[]; broken: Set<string>; errors: Diagnostic[]; warnings: Diagnostic[] } {
  const storyFiles: StoryFile[] = [];
  const warnings: Diagnostic[] = [];
  const errors: Diagnostic[] = [];
  const broken = new Set<string>();
  for (const file of findOwnStoryFiles(project)) {
    const text = readText(file);
    if (adaptedFiles.has(file) && !isTagbookStory(text)) continue;
    const isHtml = file.endsWith('.html');
    if (!isHtml && isForStorybook(text, !project.config.stories)) {
      // Where there is a Storybook config, Storybook leaves this file out too.
      const message = 'This is a Storybook story, and no Storybook config is in use, so it is left out.';
      const remedy = "To show it, give the folder of Storybook's config as `storybook` in Tagbook's.";
      if (!project.storybook) warnings.push({ code: 'foreign-story', file, message, remedy });
      continue;
    }
    try {
      const storyFile = isHtml
        ? parseStoryHtml(file, text, (tag) => tags.has(tag))
        : readStoryModule(file, text, cache);
      if (isLeftOut(storyFile.meta.tag, tags, project)) continue;
      const problem = metaProblem(storyFile, tags);
      if (problem) throw new UserError(problem);
      storyFiles.push(storyFile);
    } catch (error) {
      broken.add(file);
      errors.push(...diagnosticsOf(error));
    }
  }
  errors.push(...duplicateStems(storyFiles));
  cache.save();
  warnings.push(...checkStoryNames(project, storyFiles));
  return { storyFiles, broken, errors, warnings };
}
