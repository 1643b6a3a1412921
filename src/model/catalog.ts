import type { ElementModel } from './elements.js';
import { fileNameOf } from './ids.js';

export interface StoryEntry {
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
}

export interface PageEntry {
  id: string;
  name: string;
  path: string;
}

/** The contents of `catalog.json`. */
export interface Catalog {
  formatVersion: 1;
  generator: 'tagbook';
  title: string;
  pages: PageEntry[];
  components: ComponentEntry[];
}

export type ApiModel = Omit<ElementModel, 'tag' | 'examples' | 'summary' | 'description'>;

/** Every description in here is HTML that was made safe at build time. */
export interface ComponentDocs {
  kind: 'component';
  description: string;
  designLink?: string;
  api: ApiModel;
  stories: (StoryEntry & { description: string })[];
}

export interface PageDocs {
  kind: 'page';
  html: string;
}

export type Docs = ComponentDocs | PageDocs;

export function docsFileOf(id: string): string {
  return `api/${fileNameOf(id)}.json`;
}
