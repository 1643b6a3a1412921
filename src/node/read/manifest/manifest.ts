/** A JSON object from a manifest, in which any key may be missing or of the wrong type. */
export type Loose = Record<string, unknown>;

export interface Manifest {
  file: string;
  /** The package that it describes. */
  folder: string;
  packageName?: string;
  /** The project's own sources, analysed in this run. */
  isAnalysed?: boolean;
  /** Made by Tagbook's run of the analyzer, now or earlier. */
  isByTagbook?: boolean;
  /** Named by `--package` or `packages`, or installed: code that the user cannot mend. */
  isThirdParty: boolean;
  /** The package has no manifest, and `file` is its package.json. */
  isMissing?: boolean;
  /** Of the whole package. */
  deprecated?: string | true;
  modules: Module[];
}

export interface Module {
  manifest: Manifest;
  path: string;
  declarations: Declaration[];
  exports: Loose[];
  /** Its summary, description and deprecation. */
  about?: Loose;
}

export interface Declaration {
  module: Module;
  name: string;
  raw: Loose;
}

export function objectOf(value: unknown): Loose {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? (value as Loose) : {};
}

export function objectsOf(value: unknown): Loose[] {
  return Array.isArray(value) ? value.filter((item) => objectOf(item) === item) : [];
}

/** The trimmed text. Nothing if it is empty or no string. */
export function textOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  return value.replaceAll('\r\n', '\n').trim() || undefined;
}

/** A type is `{ text }`, or in the older format the text itself. */
export function typeTextOf(value: unknown): string | undefined {
  return textOf(value) ?? textOf(objectOf(value).text);
}

export function tidyPath(path: unknown): string {
  return (textOf(path) ?? '').replaceAll('\\', '/').replace(/^(\.?\/)+/, '');
}

export function isTestPath(path: string): boolean {
  return /(^|\/)(tests?|__tests__|stories)\/|[.-](test|spec|stories|story)\.\w+$/.test(path);
}

/** How many trailing folders and file names two module paths share, whatever their extensions. */
export function sharedSuffix(a: string, b: string): number {
  const partsOf = (path: string): string[] =>
    path
      .replace(/(\.d)?\.[cm]?[jt]sx?$/, '')
      .split('/')
      .reverse();
  const left = partsOf(a);
  const right = partsOf(b);
  const differsAt = left.findIndex((part, index) => part !== right[index]);
  return differsAt < 0 ? left.length : differsAt;
}

/** The names of the static members in which a class may state its own tag. */
export const tagMemberPattern = /^(is|tag|tagName)$/;

export interface FoundTag {
  tag: string;
  declaration?: Declaration;
  /** The module that is said to register the tag. */
  definedIn?: Module;
}

/** An export that is called once, with no arguments, before any element of its package is defined. */
export interface SetUp {
  file: string;
  name: string;
}

/** What defines an element. */
export interface ElementCode {
  /** Files that may register the tag, likeliest first. */
  files: string[];
  /** The export of the first file that does, if importing it is not enough. */
  register?: string;
  setUp?: SetUp;
  /** A module with many elements, which is bundled only if none of `files` can be. */
  spare?: string;
}
