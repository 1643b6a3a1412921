import type { BlockEdit } from '../../../model/doc-blocks.js';
import type { TemplateLike } from './story.js';

/** Read from the source text without running it, so every value must be a literal. */
export interface MetaOptions {
  /** Shown in the navigation. By default it is made from the tag. */
  name?: string;
  /** Folders joined by `/`; a first one in brackets is a category. By default the file's folders. */
  path?: string;
  /** The id in links. By default it is the tag. */
  id?: string;
  /** An `html` template with no expressions, the path of a Markdown file, or Markdown. Replaces the element's JSDoc. */
  docs?: string | TemplateLike;
  /** Changes to the blocks of the docs page. */
  blocks?: readonly BlockEdit[];
  /** One sentence, shown first on the docs page. */
  description?: string;
  /** More words that search finds the component by. */
  tags?: readonly string[];
  /** Such as `experimental` or `deprecated`; shown as a badge. */
  status?: string;
  /** An `http` or `https` link to the design. */
  designLink?: string;
}

export interface ComponentMeta<Source = unknown> extends MetaOptions {
  tag?: string;
  /** Never set: it carries the type of the args. */
  readonly argsSource?: Source;
}

/** Says which element a story file is about. Its args are the element's properties. */
export function Meta(tag: string, options: MetaOptions = {}): ComponentMeta {
  return { ...options, tag };
}

/**
 * Like `Meta`, with args taken from an interface, a type or a class's constructor parameters.
 * Every story then needs a builder. The tag may be left out, for a composition or a whole page.
 */
export function MetaWithArgs<Source>(tag: string, options?: MetaOptions): ComponentMeta<Source>;
export function MetaWithArgs<Source>(options?: MetaOptions): ComponentMeta<Source>;
export function MetaWithArgs(first?: string | MetaOptions, options?: MetaOptions): ComponentMeta {
  return typeof first === 'string' ? Meta(first, options) : { ...first };
}
