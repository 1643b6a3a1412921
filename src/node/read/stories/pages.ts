import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { kebabCase, titleCase } from '../../../model/ids.js';
import { didYouMean, placeAt, UserError } from '../../base/diagnostics.js';
import { placeOf } from '../../base/place-of.js';
import { readText } from '../../base/read-text.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';
import type { Page } from './component.js';
import { pathFromFolders } from './naming.js';

const keys = ['title', 'id', 'path', 'description'];

/** Keys of other tools, such as `layout`, are let be. */
function readFrontMatter(yaml: string, file: string): Record<string, string | undefined> {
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
      ...placeAt(file, `---\n${yaml}`, error.pos[0] + 4),
      message,
      remedy: 'Put a value that holds a colon in quotes.',
    });
  }
  const values = { ...(document.toJS() as Record<string, unknown> | null) };
  for (const [key, value] of Object.entries(values)) {
    const isKnown = keys.includes(key);
    const hint = !isKnown && key.length > 3 && !/^(date|tags)$/.test(key) ? didYouMean(key, keys) : '';
    if (!hint && (!isKnown || typeof value === 'string')) continue;
    const message = hint ? `"${key}" is not a key of a page's front matter.` : `"${key}" must be text.`;
    throw new UserError({
      code: 'invalid-front-matter',
      ...placeOf(file, `${key}:`),
      message,
      remedy: `${hint}It takes ${keys.join(', ')}, each on one line.`,
    });
  }
  return values as Record<string, string>;
}

export function loadPages(project: Project): Page[] {
  return findFiles(project, { globs: project.config.pages, fallback: ['site/**/*.md'] }).map((file) => {
    const text = readText(file);
    const [matter = '', yaml = ''] =
      /^--- *\n(.*?)\n?^--- *$\n?/ms.exec(text.startsWith('---') ? text : '') ?? [];
    const { title, id, path, description } = readFrontMatter(yaml, file);
    const [markdown, stem] = [text.slice(matter.length), basename(file, '.md')];
    return {
      id: kebabCase(id ?? stem) || 'page',
      name: title ?? /^\s*# +(.+)/.exec(markdown)?.[1]?.trim() ?? titleCase(stem),
      path: path ?? pathFromFolders(project.base, file, ['pages']),
      description,
      file,
      markdown,
    };
  });
}
