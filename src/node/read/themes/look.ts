// What Tagbook sets up for a published library, in place of a preview that is written by hand.
import type { ThemeSwitch, Wrapper } from '../../../model/look.js';

export interface ThemeStylesheet {
  file: string;
  /** How to import it from the project's root. */
  specifier: string;
  /** How many of the elements' undefined variables it defines. */
  variables: number;
  /** To use in the file's place, where the file would load something from another host. */
  offline?: StyleText;
  /** An import of it is not the whole set-up: it has a class to turn it on, or other themes. */
  needsLook?: boolean;
}

/** CSS, cut at each URL of a file that must be published with it. */
export type StyleText = (string | { file: string })[];

export interface Export {
  file: string;
  name: string;
}

export type Argument = { text: string } | { export: Export } | { folderAbove: string };

/** Imports a module, and calls one of its exports if it has a `name`. */
export interface Step {
  file: string;
  name?: string;
  args?: Argument[];
}

export interface FoundTheme {
  /** Its value in the theme mode. */
  name: string;
  isDark: boolean;
  /** The library's script reads the theme once, so it takes a new document to go to this one or from it. */
  needsNewPage?: boolean;
  switch?: ThemeSwitch;
  /** Lies over the stylesheets that are always there. */
  stylesheet?: Pick<ThemeStylesheet, 'file' | 'offline'>;
  wrapper?: Wrapper;
  steps?: Step[];
}

/** Answers a request for another host from an installed file, or from the folder in which the rest of its URL lies. */
export interface LocalCopy {
  url: string;
  path: string;
}

export interface Look {
  /** The first is the default. */
  themes: FoundTheme[];
  /** Run once, before the preview. */
  steps: Step[];
  wrappers: Wrapper[];
  localCopies: LocalCopy[];
  /** Stylesheets of installed packages that hold fonts. */
  fontSheets: string[];
  /** Families that the library names with no fallback, and that nothing provides. */
  missingFonts: string[];
  /** The font that an icon element needs and that nothing provides, by its tag. */
  missingIconFonts: [tag: string, family: string][];
  /** A `font-family` for the page, which elements and plain text inherit. */
  pageFont?: string;
  /** What to tell the user, a sentence each. */
  notes: string[];
}

export function emptyLook(): Look {
  return {
    themes: [],
    steps: [],
    wrappers: [],
    localCopies: [],
    fontSheets: [],
    missingFonts: [],
    missingIconFonts: [],
    notes: [],
  };
}

/** Where both set an attribute, the second wins. */
export function joinSwitches(
  a: ThemeSwitch | undefined,
  b: ThemeSwitch | undefined,
): ThemeSwitch | undefined {
  if (!a || !b) return a ?? b;
  return {
    classes: [...new Set([...a.classes, ...b.classes])],
    attributes: { ...a.attributes, ...b.attributes },
    isOnBody: a.isOnBody || b.isOnBody,
  };
}

/** One toolbar has one theme mode, so later libraries add only their default theme to each of its values. */
function joinThemes(first: FoundTheme[], [other, ...rest]: FoundTheme[]): FoundTheme[] {
  if (!other) return first;
  if (!first.length) return [other, ...rest];
  return first.map((theme) => ({
    ...theme,
    wrapper: theme.wrapper ?? other.wrapper,
    steps: [...(theme.steps ?? []), ...(other.steps ?? [])],
    switch: joinSwitches(other.switch, theme.switch),
  }));
}

export function joinLooks(parts: Partial<Look>[]): Look {
  const look = emptyLook();
  for (const part of parts) {
    look.themes = joinThemes(look.themes, part.themes ?? []);
    look.steps.push(...(part.steps ?? []));
    look.wrappers.push(...(part.wrappers ?? []));
    look.localCopies.push(...(part.localCopies ?? []));
    look.fontSheets.push(...(part.fontSheets ?? []));
    look.missingFonts.push(...(part.missingFonts ?? []));
    look.missingIconFonts.push(...(part.missingIconFonts ?? []));
    look.notes.push(...(part.notes ?? []));
    look.pageFont ??= part.pageFont;
  }
  return look;
}
