/**
 * Where markup was found, most telling first:
 * - `stated`: the element's own `@example`, description or list of examples;
 * - `docs`: a block of code in a README or a comment, or a demo page;
 * - `story`: a story file;
 * - `prose`: code within a sentence.
 */
export type Origin = 'stated' | 'docs' | 'story' | 'prose';

/** Markup as its author wrote it: not yet checked, and not yet safe. */
export interface Snippet {
  html: string;
  origin: Origin;
  name?: string;
  /** Tags, class names, file names or headings that may tell which element it is about, likeliest first. */
  about: string[];
  /** Code that went with it has been left out. */
  hadScript?: boolean;
  /** It is from the project's own source, whose code the catalog runs anyway. */
  isTrusted?: boolean;
}
