import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { kebabCase, titleCase } from '../../../model/ids.js';
import { didYouMean, placeAt, reportingTo, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { placeOf } from '../../base/place-of.js';
import { readText } from '../../base/read-text.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import type { Page } from './component.js';
import { pathFromFolders } from './naming.js';

const keys = ['title', 'id', 'path', 'description'];

const opening = '---\n';

function parseYaml(yaml: string, file: string): Record<string, unknown> {
  // Loaded late, as many catalogs have no pages.
  const { parseDocument } = createRequire(import.meta.url)('yaml') as typeof import('yaml');
  // Every value is text: `path: [Guides]` is a category, not a list.
  const document = parseDocument(
    yaml.replace(/^(path: *)(\[.*)$/m, (_, key: string, value: string) => key + JSON.stringify(value.trim())),
    { schema: 'failsafe' },
  );
  const [error] = document.errors;
  if (error) {
    const message = `The front matter is not valid YAML: ${error.message.split(' at line')[0]}.`;
    throw new UserError({
      code: 'invalid-front-matter',
      ...placeAt(file, opening + yaml, opening.length + error.pos[0]),
      message,
      remedy: 'Put a value that holds a colon in quotes.',
    });
  }
  return { ...(document.toJS() as Record<string, unknown> | null) };
}

/** Other tools' keys, such as `layout`, are ignored. A key that is nearly one of ours is a typing mistake. */
function hintFor(key: string): string {
  const isUsualElsewhere = key.length <= 3 || key === 'date' || key === 'tags';
  return keys.includes(key) || isUsualElsewhere ? '' : didYouMean(key, keys);
}

function readFrontMatter(yaml: string, file: string): Record<string, string | undefined> {
  const values = parseYaml(yaml, file);
  const fail = (key: string, message: string, hint = ''): never => {
    const remedy = `${hint}It takes ${keys.join(', ')}, each on one line.`;
    throw new UserError({ code: 'invalid-front-matter', ...placeOf(file, `${key}:`), message, remedy });
  };
  for (const [key, value] of Object.entries(values)) {
    const hint = hintFor(key);
    if (hint) fail(key, `"${key}" is not a key of a page's front matter.`, hint);
    if (keys.includes(key) && typeof value !== 'string') fail(key, `"${key}" must be text.`);
  }
  return values as Record<string, string>;
}

/** A page whose front matter is broken keeps its address, so that it stays open while it is mended. */
function idIn(yaml: string): Record<string, string | undefined> {
  return { id: /^id: *(.+)$/m.exec(yaml)?.[1] };
}

function splitFrontMatter(text: string): { yaml: string; markdown: string } {
  const match = text.startsWith('---') ? /^--- *\n(.*?)\n?^--- *$\n?/ms.exec(text) : null;
  const [matter = '', yaml = ''] = match ?? [];
  return { yaml, markdown: text.slice(matter.length) };
}

export function loadPages(project: Project): Page[] {
  return findFiles(project, { globs: project.config.pages, fallback: ['site/**/*.[mM][dD]'] }).map((file) => {
    const errors: Diagnostic[] = [];
    const note = (found: Diagnostic[]): number => errors.push(...found);
    const { yaml, markdown } = splitFrontMatter(reportingTo(note, () => readText(file)) ?? '');
    const { title, id, path, description } =
      reportingTo(note, () => readFrontMatter(yaml, file)) ?? idIn(yaml);
    const stem = basename(file).replace(/\.md$/i, '');
    const folders = pathFromFolders(project.base, file, ['pages']);
    const isIndex = /^(index|readme)$/i.test(stem) && !!folders;
    return {
      id: kebabCase(id ?? stem) || 'page',
      name:
        title ??
        /^\s*# +(.+)/.exec(markdown.replace(/<!--[^]*?-->/g, ''))?.[1]?.trim() ??
        titleCase(isIndex ? basename(folders) : stem),
      path: path ?? folders,
      indexOf: isIndex && !id ? folders : undefined,
      description,
      file,
      markdown,
      errors: errors.length ? errors : undefined,
    };
  });
}
