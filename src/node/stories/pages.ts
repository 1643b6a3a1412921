import { basename } from 'node:path';
import { kebabCase, titleCase } from '../../model/ids.js';
import { findFiles } from '../config/find-files.js';
import type { Project } from '../config/project.js';
import { readText } from '../files/read-text.js';
import type { Page } from './component.js';
import { pathFromFolders } from './naming.js';

export function loadPages(project: Project): Page[] {
  return findFiles(project, { globs: project.config.pages, fallback: ['site/**/*.md'] }).map((file) => {
    const markdown = readText(file);
    const stem = basename(file, '.md');
    const name = /^# +(.+)$/m.exec(markdown)?.[1]?.trim() ?? titleCase(stem);
    return {
      id: kebabCase(stem) || 'page',
      name,
      path: pathFromFolders(project.base, file, ['pages']),
      file,
      markdown,
    };
  });
}
