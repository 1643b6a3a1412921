import type { Block } from './block.js';
import { importBlock } from './import-block.js';
import { gridBlock, primaryBlock, primaryTextBlock, storiesBlock, storyBlock } from './story-blocks.js';
import { tableBlock } from './table-block.js';
import { documentationBlock, subtitleBlock, textBlock, titleBlock, tokensBlock } from './text-blocks.js';

/** The blocks of a page that nobody has edited, in order. */
export const defaultBlocks: Record<string, Block> = {
  title: titleBlock,
  subtitle: subtitleBlock,
  documentation: documentationBlock,
  primary: primaryBlock,
  args: tableBlock('args', 'properties'),
  primaryText: primaryTextBlock,
  stories: storiesBlock,
  import: importBlock,
  slots: tableBlock('slots'),
  events: tableBlock('events'),
  methods: tableBlock('methods'),
  cssProperties: tableBlock('cssProperties'),
  cssParts: tableBlock('cssParts'),
  cssStates: tableBlock('cssStates'),
};

/** With those that a page has only when an edit adds them. */
export const builtInBlocks: Record<string, Block> = {
  ...defaultBlocks,
  text: textBlock,
  story: storyBlock,
  grid: gridBlock,
  tokens: tokensBlock,
};
