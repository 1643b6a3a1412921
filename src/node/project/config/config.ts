import type { Plugin } from 'rollup';
import type { BlockEdit } from '../../../model/doc-blocks.js';
import type { Json, Primitive, ValueKind } from '../../../model/elements.js';
import type { Generator, GeneratorComponent } from './generator.js';

export interface ArgCorrection {
  kind?: ValueKind;
  /** Makes the arg an enum. */
  options?: Primitive[];
  default?: Json;
  attribute?: string;
  description?: string;
}

export interface ElementConfig {
  /** The module that registers the tag: a path, or a specifier such as `a-package/button.js`. */
  module?: string;
  /** An export of the module to call, or a static method as `Class.method`, when importing registers nothing. */
  register?: string;
  /** Corrections by arg name. An arg that is not listed yet is added, and `false` removes one. */
  args?: Record<string, ArgCorrection | false>;
}

/** Returns Markdown, which may hold live stories, or HTML. Nothing, when it has nothing to say. */
export type CustomBlock = (
  component: GeneratorComponent,
  options: unknown,
) => string | { html: string } | undefined;

/** A file's text, the URL of a copy, a `CSSStyleSheet`, or a Lit `CSSResult`. */
export type Loader = 'text' | 'url' | 'stylesheet' | 'lit';

export interface TestConfig {
  /** The folder of the baselines. */
  snapshots?: string;
  /** The share of a snapshot's pixels, from 0 to 1, that may differ. */
  threshold?: number;
  /** Selectors of what to paint over in every snapshot. */
  masks?: string[];
  /** What axe's violations do to a scenario. */
  accessibility?: 'warn' | 'fail' | 'off';
  /** Milliseconds for one scenario. */
  timeout?: number;
}

/** Paths and globs are relative to the config file. */
export interface Config {
  title?: string;
  /** The address that the site is published at. It adds canonical links and a sitemap. */
  url?: string;
  /** The URL, from the site, of the file that lists the catalogs of other releases, such as `../versions.json`. */
  versions?: string;
  /** Image files. The logo serves as the favicon when there is none. */
  logo?: string;
  favicon?: string;
  /** A CSS colour. */
  accent?: string;
  /** HTML for the `<head>` of the catalog's page, and for that of the canvas. */
  head?: string;
  canvasHead?: string;
  /** Names, in the order that they take among their siblings in the navigation. `*` stands for the rest. */
  order?: string[];
  /** Changes to the blocks of every component's docs page. */
  blocks?: BlockEdit[];
  customBlocks?: Record<string, CustomBlock>;
  test?: TestConfig;
  /** Globs of the source files to analyse. */
  sources?: string[];
  /** Installed or workspace packages that have a manifest. */
  packages?: string[];
  manifests?: string[];
  /** Globs of story files. */
  stories?: string[];
  /** Globs of Markdown pages. */
  pages?: string[];
  /** Globs of review boards to publish. */
  boards?: string[];
  /** Globs of files to leave out of `sources`, `stories` and `pages`. */
  exclude?: string[];
  /** Which tags get into the catalog. `*` matches anything. */
  tags?: { include?: string[]; exclude?: string[] };
  /** Corrections by tag. `*` matches anything. */
  elements?: Record<string, ElementConfig>;
  /** The module that the canvas runs before any story. */
  preview?: string;
  /** `false` stops Tagbook from adding a package's theme stylesheet by itself. */
  autoStylesheet?: boolean;
  /** A folder whose files are copied to the root of the site. */
  public?: string;
  /** Folders outside the project whose files a page may link to, and so publish. */
  linkedFolders?: string[];
  out?: string;
  /** The canvas's policy, or `false` for none. */
  contentSecurityPolicy?: string | false;
  /** More sources that the canvas may run scripts from, such as `https://unpkg.com`. */
  scriptSources?: string[];
  /** The path of a Storybook config folder in place of `.storybook`, or `false` to leave its stories out. */
  storybook?: string | false;
  generators?: Generator[];
  /** The path of a Vite config to use in place of the one that is found, or `false` to build without Vite. */
  vite?: string | false;
  /** What a specifier, or its start up to a slash, stands for: a path that starts with `.`, or another specifier. */
  alias?: Record<string, string>;
  /** Constants to write into the code. A string is code, as in `'"1.2"'`, and any other value is JSON. */
  define?: Record<string, Json>;
  /** What importing a file gives, by its extension, as in `{ '.svg': 'text' }`. */
  loaders?: Record<string, Loader>;
  /** They see the project's own files, and not the JavaScript of installed packages. */
  rollupPlugins?: Plugin[];
}

/** The default export of `tagbook.config.ts`. */
export function defineConfig(config: Config): Config {
  return config;
}
