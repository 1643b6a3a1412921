import type { Plugin } from 'rollup';

/** A set of story files: those that match `files` under `folder`. */
export interface StoriesEntry {
  folder: string;
  files: string;
  titlePrefix: string;
}

/** What a project's `.storybook/` folder says, with every path absolute. */
export interface StorybookSetup {
  /** The folder that Storybook is run from, which its `index.json` gives paths from. */
  root: string;
  mainFile: string;
  previewFile?: string;
  /** The files that this was read from. */
  inputs: string[];
  stories: StoriesEntry[];
  /** Files or folders to publish, and their paths in the site. */
  statics: { from: string; to: string }[];
  /** HTML for the canvas's head, and for the start of its body. */
  head: string;
  body: string;
  env: Record<string, string>;
  /** What a component's docs entry is called. */
  docsName: string;
  /** Storybook 7 and 8 can give every component a docs entry, or none. `tag` leaves it to the `autodocs` tag. */
  autodocs: boolean | 'tag';
  /** Package names, or paths for the project's own. */
  addons: string[];
  /** What `rollupFinal` adds, for Storybook's Web Dev Server builder. */
  rollupPlugins: Plugin[];
  /** Keys of `main` that would have changed how code is built. */
  ignoredKeys: string[];
  /** The installed Storybook's, such as `10.2.0`. */
  version?: string;
}
