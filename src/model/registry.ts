import type { ArgModel, CssPropertyModel, Documented, MethodModel } from './elements.js';

/** What the canvas needs of the element model. Descriptions are short plain text. */
export interface ComponentSpec {
  id: string;
  name: string;
  tag?: string;
  className?: string;
  /** For a customized built-in, the tag of the element that it extends. */
  extends?: string;
  designLink?: string;
  /** The args are the story file's own, not the element's properties. */
  customArgs?: boolean;
  args: ArgModel[];
  /** Private, read-only and switched-off members, which the live element must not bring back. */
  hiddenArgs: string[];
  slots: Documented[];
  cssProperties: CssPropertyModel[];
  events: string[];
  methods: MethodModel[];
  cssParts: Documented[];
}

export type ModuleLoader = () => Promise<Record<string, unknown>>;

/** The default export of a generated component module. */
export interface ComponentModule<Story = unknown> {
  spec: ComponentSpec;
  /** Modules that may register the tag, likeliest first. */
  definitions: ModuleLoader[];
  defaults?: Story;
  /** A story in another tool's format is loaded when it is opened. */
  stories: ({ id: string; name: string } & ({ story: Story } | { load(): Promise<Story> }))[];
}

/** The exports of the generated registry. */
export interface Registry<Story = unknown> {
  preview: ModuleLoader;
  /** The stylesheets that were found for Tagbook's own stories, where the catalog has adapted ones too. */
  theme?: ModuleLoader;
  components: Record<string, () => Promise<{ default: ComponentModule<Story> }>>;
  /** In a large catalog, the modules that have `components`, each after the first id in it. In the order of those ids. */
  parts?: [string, () => Promise<Pick<Registry<Story>, 'components'>>][];
  /** The component that defines a tag, where its id is not the tag. */
  componentOfTag: Record<string, string>;
}

/** Where the parts of the prebuilt site are, relative to the site's root. */
export type PrebuiltEntries = Record<string, PrebuiltEntry>;

interface PrebuiltEntry {
  file: string;
  imports: string[];
  exports: string[];
  /** For an entry that is another package's: the modules whose exports it has, by file name and hash of their text. */
  holds?: { name: string; hash: string }[];
}

/** Folders of a built site: Tagbook's own files, and the user's code. */
export const prebuiltFolder = 'tagbook';
export const assetsFolder = 'assets';
