import { element, type Preview, type TreeNode } from '../../html/tree.js';
import type { MdxPage } from '../mdx-page.js';
import { renderJsx } from '../render-jsx.js';
import type { Story } from '../story-modules.js';
import { description, textProp, type Block } from './block.js';

function preview({ id, name }: Story, page: MdxPage): Preview {
  // Controls that came before their story hand their knobs over to it.
  const standIn = page.standIns.get(id);
  const node = { part: standIn?.part ?? { story: id, name } };
  if (standIn) standIn.part = undefined;
  page.standIns.delete(id);
  page.previews.push(node);
  page.openHeading = undefined;
  return node;
}

/** Puts knobs on the story's last preview. A story that has none yet gets one here. */
export function knobsFor(story: Story, page: MdxPage): TreeNode[] {
  const shown = page.previews.findLast(({ part }) => part?.story === story.id);
  const node = shown ?? preview(story, page);
  if (node.part) node.part.knobs = true;
  if (shown) return [];
  page.standIns.set(story.id, node);
  return [node];
}

export const storyBlock: Block = (props, page) => {
  const name = textProp(props.name);
  const isDefinedHere = name !== undefined && !('of' in props || 'id' in props);
  if (isDefinedHere)
    return [element('p', {}, element('strong', {}, name)), ...renderJsx(props.children, page)];
  const story = page.storyOf(props);
  return story ? [preview(story, page)] : [];
};

/** With `of`, Storybook ignores its children. */
export const canvasBlock: Block = (props, page) =>
  props.children && !('of' in props) ? renderJsx(props.children, page) : storyBlock(props, page);

export const primaryBlock: Block = (props, page) => {
  const stories = page.subjectOf(props)?.stories ?? [];
  const primary = stories.find(({ isUndocumented }) => !isUndocumented);
  return primary ? [preview(primary, page)] : [];
};

function describedStory(story: Story, page: MdxPage): TreeNode[] {
  return [element('h3', {}, story.name), ...description(story.docs, 4), preview(story, page)];
}

export const docsStoryBlock: Block = (props, page) => {
  const story = page.storyOf(props);
  return story ? describedStory(story, page) : [];
};

/** Storybook repeats the primary story here. One that the page shows already is left out. */
export const storiesBlock: Block = ({ title: written, includePrimary }, page) => {
  const title = written ?? (page.openHeading === 'h2' ? undefined : 'Stories');
  const [primary, ...others] = page.subjectOf({})?.stories.filter((each) => !each.isUndocumented) ?? [];
  const isShown = page.previews.some(({ part }) => part?.story === primary?.id);
  const stories = primary && includePrimary !== false && !isShown ? [primary, ...others] : others;
  page.hasEmptyStories = !stories.length;
  if (!stories.length) return [];
  const heading = title ? [element('h2', {}, ...renderJsx(title, page))] : [];
  return [...heading, ...stories.flatMap((story) => describedStory(story, page))];
};
