import type { ComponentEntry, PageEntry, StoryEntry } from '../../model/catalog.js';
import type { Place } from '../diagnostics.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { CustomArgs } from '../types/custom-args.js';

/** What `Meta` was given. */
export interface MetaFields {
  tag?: string;
  name?: string;
  path?: string;
  id?: string;
  docs?: string;
  description?: string;
  tags?: string[];
  status?: string;
  designLink?: string;
}

/** A story that needs no code: it is written into the generated module as data. */
export interface StoryData {
  markup?: string;
  sampleText?: string;
  args?: Record<string, unknown>;
  slots?: Record<string, string>;
}

export interface ParsedStory {
  /** What the id is made from. */
  key: string;
  name: string;
  /** Markdown. */
  docs?: string;
  place?: Place;
  exportName?: string;
  data?: StoryData;
}

/** A story file as it was read, without running it. */
export interface StoryFile {
  file: string;
  format: 'module' | 'html';
  meta: MetaFields;
  metaPlace: Place;
  stories: ParsedStory[];
  /** Markdown files that its docs come from. */
  docsFiles: string[];
  /** Present with `MetaWithArgs`. `offset` is where its type argument starts. */
  withArgs?: { offset?: number };
  /** What the exported `defaults` gives every story. `all` when that cannot be told from the text. */
  defaults?: { args: string[] | 'all'; builder: boolean };
  /** For an HTML file: the modules that it loads, and the code of its inline modules and event handlers. */
  imports?: string[];
  scripts?: string[];
  handlers?: string[];
}

export interface Component extends Omit<ComponentEntry, 'stories'> {
  /** Markdown. */
  summary?: string;
  docs?: string;
  designLink?: string;
  element?: SourcedElement;
  storyFile?: StoryFile;
  customArgs?: CustomArgs;
  stories: (StoryEntry & ParsedStory)[];
}

export interface Page extends PageEntry {
  file: string;
  markdown: string;
}
