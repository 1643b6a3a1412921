import type { Json } from './elements.js';

/** A block by its name, or with options. */
export type DocBlock =
  | string
  | { type: 'title' | 'subtitle' | 'text'; text: string }
  /** `story` is a story's name in this component, or any story's id. */
  | { type: 'story'; story: string; knobs?: boolean }
  /** `rows` and `columns` name an arg, or a mode as `mode.NAME`. */
  | { type: 'grid'; rows?: string; columns?: string; story?: string }
  /** The custom properties of a stylesheet, whose path is from the file that names it. */
  | { type: 'tokens'; file: string; prefix?: string }
  | { type: 'custom'; name: string; options?: Json };

/** A change to a page's list of blocks. The block to look for is given by its name. */
export type BlockEdit =
  | { set: readonly DocBlock[] }
  | { insertBefore: string; blocks: readonly DocBlock[] }
  | { insertAfter: string; blocks: readonly DocBlock[] }
  | { replaceFirst: string; blocks: readonly DocBlock[] }
  | { remove: string };
