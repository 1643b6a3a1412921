import { relativePath } from '../../../base/paths.js';
import type { MdxPage } from '../mdx-page.js';
import { Rendered } from '../render-jsx.js';
import type { Props } from '../run/react.js';
import { metaFacts, storyFacts } from '../story-modules.js';
import { argsTableBlock, argTypesBlock, controlsBlock } from './api-blocks.js';
import type { Block } from './block.js';
import {
  colorItemBlock,
  colorPaletteBlock,
  iconGalleryBlock,
  iconItemBlock,
  typesetBlock,
} from './design-blocks.js';
import { canvasBlock, docsStoryBlock, primaryBlock, storiesBlock, storyBlock } from './story-blocks.js';
import {
  childrenBlock,
  descriptionBlock,
  headingBlock,
  markdownBlock,
  metaBlock,
  sourceBlock,
  subtitleBlock,
  titleBlock,
} from './text-blocks.js';

const pageBlocks = [titleBlock, subtitleBlock, descriptionBlock, primaryBlock, controlsBlock, storiesBlock];

/** What Storybook shows for a component that has no page of its own. */
export const docsPageBlock: Block = (_, page) => pageBlocks.flatMap((block) => block({}, page));

const blocks: Record<string, Block> = {
  Anchor: childrenBlock,
  ArgsTable: argsTableBlock,
  ArgTypes: argTypesBlock,
  Canvas: canvasBlock,
  ColorItem: colorItemBlock,
  ColorPalette: colorPaletteBlock,
  Controls: controlsBlock,
  Description: descriptionBlock,
  DocsPage: docsPageBlock,
  DocsStory: docsStoryBlock,
  Heading: headingBlock('h2'),
  IconGallery: iconGalleryBlock,
  IconItem: iconItemBlock,
  Markdown: markdownBlock,
  Meta: metaBlock,
  Preview: canvasBlock,
  Primary: primaryBlock,
  Props: argsTableBlock,
  Source: sourceBlock,
  Stories: storiesBlock,
  Story: storyBlock,
  Subheading: headingBlock('h3'),
  Subtitle: subtitleBlock,
  Title: titleBlock,
  Typeset: typesetBlock,
  Unstyled: childrenBlock,
};

/** The hook with which a project's own blocks ask what they are about. */
function useOf(of: unknown, page: MdxPage): Props {
  const subject = page.find(of) ?? page.own;
  const story = subject?.story ?? subject?.stories[0];
  if (!subject || !story?.adapter) throw new Error('its page is attached to no story file');
  if (of === 'component') return { type: 'component', component: subject.component.tag };
  const fileName = `./${relativePath(page.scope.storybook?.root ?? '', story.adapter.file)}`;
  const withFile = (facts: Props): Props => ({
    ...facts,
    parameters: { ...(facts.parameters as Props), fileName },
  });
  if (subject.story || of === 'story') return { type: 'story', story: withFile(storyFacts(subject, story)) };
  const meta = withFile(metaFacts(subject));
  const stories = Object.fromEntries(subject.stories.map((each) => [each.id, storyFacts(subject, each)]));
  return { type: 'meta', preparedMeta: meta, csfFile: { meta, stories } };
}

/** What an MDX page gets when it imports Storybook's blocks. */
export function blocksModule(page: MdxPage): Props {
  const components = Object.entries(blocks).map(([name, block]): [string, unknown] => [
    name,
    (props: Props) => new Rendered(block(props, page)),
  ]);
  return { ...Object.fromEntries(components), PRIMARY_STORY: '^', useOf: (of: unknown) => useOf(of, page) };
}
