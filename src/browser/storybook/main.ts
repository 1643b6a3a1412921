// What the modules that Tagbook generates for a Storybook project import.
export { StorybookProject } from './project.js';
export { lazyTestTool } from './test-tools.js';
