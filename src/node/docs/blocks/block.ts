import type { Component } from '../../read/stories/component.js';
import type { PageWriter } from '../page-writer.js';

/** One entry in a page's list of blocks, with its options. */
export interface PlacedBlock {
  type: string;
  /** The file that asked for it, for errors and for relative paths. */
  from: string;
  name?: string;
  text?: string;
  story?: string;
  knobs?: boolean;
  rows?: string;
  columns?: string;
  file?: string;
  prefix?: string;
  options?: unknown;
}

export interface BlockScope {
  page: PageWriter;
  component: Component;
  /** The statement that makes the component's element available. */
  importCode: string | undefined;
}

/** Writes one part of a component's docs page, or nothing when it has nothing to say. */
export type Block = (scope: BlockScope, placed: PlacedBlock) => void;

/** What edits know a block by. */
export function nameOf({ type, name }: PlacedBlock): string {
  return type === 'custom' && name ? name : type;
}
