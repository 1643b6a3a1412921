import { join } from 'node:path';
import type { Generator } from '../project/config/generator.js';
import type { Contents } from '../read/contents.js';
import { specifier } from './code.js';

function projectCode(file: string, previewFile: string | undefined): string {
  const preview = previewFile
    ? `import * as preview from ${specifier(file, previewFile)};`
    : 'const preview = {};';
  return `import { StorybookProject } from "tagbook:storybook";
${preview}

export default new StorybookProject(preview);
`;
}

/** The preview is imported first, because it runs first in Storybook. */
function adapterCode(file: string, projectFile: string, storyFile: string): string {
  return `import project from ${specifier(file, projectFile)};
import * as exports from ${specifier(file, storyFile)};

export default (entry) => project.story(exports, entry);
`;
}

/** Writes a module for Storybook's preview, and one for each of its story files. */
export function storybookGenerator({ project, components, storybook }: Contents): Generator {
  const projectFile = join(project.cacheFolder, 'storybook', 'project.js');
  return {
    name: 'storybook',
    order: 0,
    catalog(_, context) {
      const adapters = components.flatMap(({ stories }) => stories.flatMap(({ adapter }) => adapter ?? []));
      if (!storybook || !adapters.length) return;
      context.writeCache(projectFile, projectCode(projectFile, storybook.setup.previewFile));
      for (const [module, file] of new Map(adapters.map(({ module, file }) => [module, file])))
        context.writeCache(module, adapterCode(module, projectFile, file));
    },
  };
}
