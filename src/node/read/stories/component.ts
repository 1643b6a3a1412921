import type { ComponentEntry, PageEntry, ScenarioEntry, StoryEntry } from '../../../model/catalog.js';
import type { BlockEdit } from '../../../model/doc-blocks.js';
import type { Json } from '../../../model/elements.js';
import type { StoryData } from '../../../model/samples.js';
import type { Diagnostic, Place } from '../../base/diagnostics.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { CustomArgs } from '../types/custom-args.js';

export interface Documentation {
  /** Markdown, unless `isHtml`. */
  text: string;
  isHtml?: boolean;
  /** Where the project wrote it. Text from a manifest has none, and is not trusted. */
  file?: string;
  /** It was written to be read elsewhere, so a link that leads nowhere is no error. */
  isReadme?: boolean;
  /** In place of `file`, for a description in a Storybook project. It may hold HTML, and never fails the build. */
  storybookFile?: string;
}

/** What `Meta` was given. */
export interface MetaFields {
  tag?: string;
  name?: string;
  path?: string;
  id?: string;
  docs?: Documentation;
  blocks?: BlockEdit[];
  description?: string;
  tags?: string[];
  status?: string;
  designLink?: string;
}

export interface ParsedStory {
  /** What the id is made from. */
  key: string;
  name: string;
  docs?: Documentation;
  /** Its code, as it was written. */
  source?: string;
  /** Those whose names can be read without running the file. */
  scenarios?: ScenarioEntry[];
  place?: Place;
  exportName?: string;
  data?: StoryData;
  /** For a story in another tool's format. The default export of `module` makes the story from `options`. */
  adapter?: { file: string; module: string; options: Json };
  /** For an `html preview` fence: its file, and the code of its event handlers. */
  fence?: { file: string; handlers: string[] };
  /** It is left out of its component's docs page. */
  isUndocumented?: boolean;
  /** `tagbook test` leaves it out. */
  isUntested?: boolean;
}

/** A builder or a mode, as a story file names it. */
export interface NameInStory {
  kind: 'builder' | 'mode';
  name: string;
  place: Place;
}

/** A story file as it was read, without running it. */
export interface StoryFile {
  file: string;
  format: 'module' | 'html';
  meta: MetaFields;
  metaPlace: Place;
  stories: ParsedStory[];
  /** Present with `MetaWithArgs`. `offset` is where its type argument starts. */
  withArgs?: { offset?: number };
  /** What the exported `defaults` gives every story. `all` when that cannot be told from the text. */
  defaults?: { args: string[] | 'all'; builder: boolean };
  names?: NameInStory[];
  /** For an HTML file: the modules that it loads, and the code of its inline modules and event handlers. */
  imports?: string[];
  scripts?: string[];
  handlers?: string[];
}

/** What a Storybook story file says of an arg. */
export interface DescribedArg {
  name: string;
  description?: string;
  type?: string;
  default?: string;
  /** It is left out of the table. */
  isHidden: boolean;
}

export interface Component extends Omit<ComponentEntry, 'stories'> {
  /** Markdown. */
  summary?: string;
  docs?: Documentation;
  /** What the element's JSDoc says and its README does not. */
  moreDocs?: string;
  designLink?: string;
  element?: SourcedElement;
  storyFile?: StoryFile;
  customArgs?: CustomArgs;
  /** An MDX file that is its docs page, in place of the blocks. */
  mdxFile?: string;
  /** What its story files say of its args, which the docs lay over what the manifest says. */
  describedArgs?: DescribedArg[];
  stories: (StoryEntry & ParsedStory)[];
}

export interface Page extends PageEntry {
  file: string;
  markdown: string;
  /** For an `index.md` or `README.md` with no id of its own: the path of its folder. */
  indexOf?: string;
  /** For a second id of a page, which keeps links to it working: the first. */
  sameAs?: string;
  /** What is wrong in its file. Only a watching command goes on with such a page. */
  errors?: Diagnostic[];
  /** Present when the text is MDX, with the component that the page is attached to. */
  mdx?: { componentId?: string };
}

/** What an adapter has made of another tool's files. */
export interface Adapted {
  components: Component[];
  pages: Page[];
  /** The files that are that tool's. */
  files: Set<string>;
}
