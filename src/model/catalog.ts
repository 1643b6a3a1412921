import { fileNameOf } from './file-names.js';
import type { Params } from './route.js';

export interface StoryEntry {
  /** @internal Links open it, and the navigation does not list it. */
  hidden?: boolean;
  id: string;
  name: string;
  /** The story's own scenarios. Those of the whole catalog come before them. */
  scenarios?: ScenarioEntry[];
}

export interface ScenarioEntry {
  /** The kebab-case name, which is what a link's `scenario` holds. */
  id: string;
  name: string;
}

export interface ComponentEntry {
  id: string;
  tag?: string;
  name: string;
  /** Folders joined by `/`. A first one in brackets is a category. */
  path: string;
  status?: string;
  tags?: string[];
  stories: StoryEntry[];
  /** @internal The id of the component that it is a part of, or of the page whose examples it has, and that the navigation lists it under. */
  parent?: string;
  /** @internal Its place in the navigation, ahead of all that have none. */
  rank?: number;
  /** @internal Links open it, and the navigation does not list it. */
  hidden?: boolean;
}

export interface PageEntry {
  id: string;
  name: string;
  path: string;
  description?: string;
  /** @internal It is its folder's own page, and is listed before the rest. */
  isFirst?: boolean;
  /** @internal Its place in the navigation, ahead of all that have none. */
  rank?: number;
  /** @internal Links open it, and the navigation does not list it. */
  hidden?: boolean;
}

/** The contents of `catalog.json`. */
export interface Catalog {
  formatVersion: 1;
  generator: 'tagbook';
  title: string;
  /** The path of the logo in the site. */
  logo?: string;
  /** Names, in the order that they take among their siblings. `*` stands for the rest. */
  order?: string[];
  /** The scenarios that every story has. */
  scenarios?: ScenarioEntry[];
  /** @internal The URL of the file that lists the catalogs of other releases. */
  versions?: string;
  /** Review boards that are published with the catalog. */
  boards?: { id: string; title: string }[];
  pages: PageEntry[];
  components: ComponentEntry[];
}

/** A live story. */
export interface StoryPart {
  story: string;
  name: string;
  params?: Params;
  knobs?: boolean;
  /** Its code follows in the page. */
  hasCode?: boolean;
}

/** The HTML was made safe at build time. */
export interface HtmlPart {
  html: string;
  /** Present in HTML that an author wrote, which is shown apart from the shell's. Each has a slot, named by its index. */
  stories?: StoryPart[];
}

/** A docs page is a list of these. */
export type DocsPart = HtmlPart | StoryPart;

export interface Heading {
  id: string;
  text: string;
  level: number;
}

/** The docs of a component or a Markdown page. */
export interface Docs {
  parts: DocsPart[];
  headings: Heading[];
  /** The statement that makes a component's element available. */
  importCode?: string;
  /** The source of each story, by its id. */
  sources?: Record<string, string>;
}

export function docsFileOf(id: string): string {
  return `api/${fileNameOf(id)}.json`;
}

export function boardFileOf(id: string): string {
  return `boards/${fileNameOf(id)}.json`;
}

/** What search knows besides the catalog, by id. It loads at the first search. */
export type SearchIndex = Record<string, { text: string; members: Record<string, string[]> }>;

/** The id of a row in an API table. `kind` is such as `property` or `event`, and is a key of `members` too. */
export function rowAnchor(kind: string, name: string): string {
  return name === '(default)' ? kind : `${kind}-${name.replace(/^--/, '').replace(/\s+/g, '-')}`;
}

export const searchFile = 'search.json';
