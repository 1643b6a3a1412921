import { litElement, tsconfig } from './fixtures.js';
import { makeProject } from './project.js';

export const chipElement = litElement(
  'x-chip',
  `@property() label = 'Hello';
  @property() tone: 'calm' | 'loud' = 'calm';
  @property({ type: Number }) count = 0;
  @property({ type: Boolean }) round = false;`,
  { template: '${this.label}|${this.tone}|${this.count}|${this.round}<slot></slot>' },
);

/** A project with a Storybook config, and without Storybook itself. `main` is more keys of its config. */
export function storybookProject(files, { main = '', link = [] } = {}) {
  return makeProject(
    {
      'tsconfig.json': tsconfig,
      '.storybook/main.ts': `export default {
        framework: '@storybook/web-components-vite',
        stories: ['../src/**/*.stories.@(js|ts)'],
        ${main}
      };`,
      'src/chip.ts': chipElement,
      ...files,
    },
    { link: ['tagbook', 'lit', ...link] },
  );
}

export function indexOf(project, site = 'catalog') {
  return JSON.parse(project.read(`${site}/index.json`)).entries;
}
