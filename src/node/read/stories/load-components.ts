import { basename, extname } from 'node:path';
import { kebabCase, storyIdOf, titleCase } from '../../../model/ids.js';
import type { Cache } from '../../base/cache.js';
import {
  diagnosticsOf,
  didYouMean,
  nearest,
  UserError,
  type Diagnostic,
  type Place,
} from '../../base/diagnostics.js';
import { compareText, hashOf, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import { tagFilter } from '../manifest/corrections.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { TypeReader } from '../types/type-reader.js';
import type { Component, Page, ParsedStory, StoryFile } from './component.js';
import { componentDocumentation, docsFilesOf } from './documentation.js';
import { Naming, pathFromFolders } from './naming.js';
import { loadPages } from './pages.js';
import { parseStoryHtml } from './parse-story-html.js';
import { parseStoryModule } from './parse-story-module.js';
import { defaultStory, exampleStories } from './sample-stories.js';

export interface Components {
  components: Component[];
  pages: Page[];
  warnings: Diagnostic[];
}

export function stemOf(storyFile: string): string {
  return basename(storyFile).replace(/(\.stories)?\.\w+$/, '');
}

function readStoryModule(file: string, text: string, cache: Cache<StoryFile>): StoryFile {
  const key = hashOf(`${file}\n${text}`);
  const known = cache.get(key);
  if (known) return known;
  const storyFile = parseStoryModule(file, text);
  // The key does not cover the Markdown files that it names.
  return docsFilesOf(storyFile).length ? storyFile : cache.set(key, storyFile);
}

function idOf({ meta, file }: StoryFile): string {
  return meta.id ?? meta.tag ?? (kebabCase(meta.name ?? '') || kebabCase(stemOf(file)));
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
  if (meta.id !== undefined && !/^[\p{L}\p{N}][\p{L}\p{M}\p{N}._-]{0,79}$/u.test(meta.id)) {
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

function duplicateIds(
  project: Project,
  entries: { id: string; place?: Place }[],
  remedy: string,
): Diagnostic[] {
  const seen = new Map<string, Place | undefined>();
  return entries.flatMap(({ id, place }) => {
    if (!seen.has(id)) return (seen.set(id, place), []);
    const [here, there] = place ? [place, seen.get(id)] : [seen.get(id), undefined];
    const other = there?.file ? `${relativePath(project.root, there.file)}:${there.line ?? 1}` : 'an element';
    return [{ code: 'duplicate-id', ...here, message: `The id "${id}" is also that of ${other}.`, remedy }];
  });
}

/** `a.stories.js` and `a.stories.ts` would share one `a.stories.g.ts`. */
function duplicateStems(storyFiles: StoryFile[]): Diagnostic[] {
  const seen = new Map<string, string>();
  return storyFiles.flatMap(({ file, format, metaPlace }) => {
    const stem = file.slice(0, -extname(file).length);
    const other = seen.get(stem);
    if (format === 'module') seen.set(stem, file);
    if (!other || format !== 'module') return [];
    const message = `${basename(other)} has the same name, and each needs a generated file of its own.`;
    const remedy = 'Rename one of them. If one is compiled from the other, leave it out with `exclude`.';
    return [{ code: 'duplicate-story-file', ...metaPlace, message, remedy }];
  });
}

/** Storybook's files have a default export, or are parts that a script joins. They need not import anything of its. */
function isForStorybook(text: string, isFoundByDefault: boolean): boolean {
  if (/['"]tagbook['"]|\.stories\.g\b|^\s*export const meta\s*=\s*Meta/m.test(text)) return false;
  const hasDefault = /^\s*export\s+default\b|\bas default\b/m.test(text);
  const importsStorybook = /from\s+['"]@?storybook[/'"]/.test(text);
  const hasOtherExports = /^export\b/m.test(text) && !/^export \w+ (meta\b|\$)/m.test(text);
  return hasDefault || (isFoundByDefault && (importsStorybook || hasOtherExports));
}

function readStoryFiles(
  project: Project,
  tags: Set<string>,
  cache: Cache<StoryFile>,
  warnings: Diagnostic[],
): StoryFile[] {
  const errors: Diagnostic[] = [];
  const isWanted = tagFilter(project.config);
  const files = findFiles(project, {
    globs: project.config.stories,
    fallback: ['**/*.stories.{ts,tsx,js,mjs,html}'],
  });
  const storyFiles = files.flatMap((file): StoryFile[] => {
    const text = readText(file);
    try {
      if (!file.endsWith('.html') && isForStorybook(text, !project.config.stories)) {
        warnings.push({
          code: 'foreign-story',
          file,
          message: 'This is a Storybook story, so it is left out.',
        });
        return [];
      }
      const storyFile = file.endsWith('.html')
        ? parseStoryHtml(file, text, (tag) => tags.has(tag))
        : readStoryModule(file, text, cache);
      const { tag } = storyFile.meta;
      // A story of an element that a flag or `tags` has left out is no mistake. A near miss is.
      if (tag && !tags.has(tag) && (!isWanted(tag) || (project.isNarrowed && !nearest(tag, tags)))) return [];
      const problem = metaProblem(storyFile, tags);
      if (problem) throw new UserError(problem);
      return [storyFile];
    } catch (error) {
      errors.push(...diagnosticsOf(error));
      return [];
    }
  });
  errors.push(...duplicateStems(storyFiles));
  if (errors.length) throw new UserError(...errors);
  return storyFiles;
}

export function loadComponents(
  project: Project,
  elements: SourcedElement[],
  readers: { stories: Cache<StoryFile>; types: TypeReader },
): Components {
  const warnings: Diagnostic[] = [];
  const byTag = new Map(elements.map((element) => [element.model.tag, element]));
  const storyFiles = readStoryFiles(project, new Set(byTag.keys()), readers.stories, warnings);
  readers.stories.save();
  const withArgs = storyFiles.filter((each) => each.withArgs?.offset !== undefined);
  const answers = readers.types.args(
    withArgs.map(({ file, withArgs }) => ({ file, offset: withArgs?.offset ?? 0 })),
  );
  const naming = new Naming(elements);

  const toComponent = (element: SourcedElement | undefined, storyFile?: StoryFile): Component => {
    const { meta = {}, file = '' } = storyFile ?? {};
    const model = element?.model;
    const id = storyFile ? idOf(storyFile) : (model?.tag ?? '');
    const name = meta.name ?? (model ? naming.nameOf(model.tag, model.className) : titleCase(stemOf(file)));
    const stories: ParsedStory[] = [...(storyFile?.stories ?? [])];
    if (model && !storyFile?.withArgs) {
      if (!stories.length) stories.push(defaultStory(model, name, (tag) => byTag.get(tag)?.model));
      if (id === model.tag) stories.push(...exampleStories(model, stories));
    }
    return {
      id,
      tag: model?.tag,
      name,
      path:
        meta.path ??
        (storyFile ? pathFromFolders(project.root, file, [stemOf(file), name, id]) : naming.pathOf(id)),
      status:
        meta.status ??
        (model?.deprecated ? 'deprecated' : model?.status === 'stable' ? undefined : model?.status),
      tags: meta.tags,
      summary: meta.description ?? model?.summary,
      docs:
        (storyFile && componentDocumentation(storyFile)) ??
        (model?.description ? { text: model.description } : undefined),
      designLink: meta.designLink,
      element,
      storyFile,
      customArgs: storyFile && answers[withArgs.indexOf(storyFile)],
      stories: stories.map((story) => ({ ...story, id: storyIdOf(id, story.key) })),
    };
  };
  const covered = new Set(storyFiles.map(({ meta }) => meta.tag));
  const components = [
    ...storyFiles.map((storyFile) => toComponent(byTag.get(storyFile.meta.tag ?? ''), storyFile)),
    ...elements.filter(({ model }) => !covered.has(model.tag)).map((element) => toComponent(element)),
  ].sort((a, b) => compareText(a.id, b.id));

  const docsFiles = new Set(components.map(({ docs }) => docs?.file));
  const pages = loadPages(project).filter(({ file }) => !docsFiles.has(file));
  const entries = [
    ...components.map(({ id, storyFile }) => ({ id, place: storyFile?.metaPlace })),
    ...pages.map(({ id, file }) => ({ id, place: { file } })),
  ];
  const errors = [
    ...duplicateIds(project, entries, 'Give one of them an `id` of its own in `meta`, or rename the page.'),
    ...components.flatMap(({ stories }) => duplicateIds(project, stories, 'Rename one of the stories.')),
  ];
  if (errors.length) throw new UserError(...errors);
  return { components, pages, warnings };
}
