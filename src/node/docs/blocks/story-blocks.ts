import { storyIdOf } from '../../../model/ids.js';
import type { Component } from '../../read/stories/component.js';
import type { Block } from './block.js';

/** `story` is any story's id, or a name in this component. Without it, the first story is meant. */
function idOf({ id, stories }: Component, story: string | undefined): string {
  if (!story) return stories[0]?.id ?? '';
  return story.includes('--') ? story : storyIdOf(id, story);
}

export const primaryBlock: Block = ({ page, component }, { from }) => {
  const [primary] = component.stories;
  if (primary) page.story(primary.id, from, true);
};

export const primaryTextBlock: Block = ({ page, component }) =>
  page.documentation(component.stories[0]?.docs, 3);

export const storiesBlock: Block = ({ page, component }, { from }) => {
  const others = component.stories.slice(1).filter(({ isUndocumented }) => !isUndocumented);
  if (others.length) page.heading(2, 'Stories');
  for (const story of others) {
    page.heading(3, story.name);
    page.documentation(story.docs, 4);
    page.story(story.id, from);
  }
};

export const storyBlock: Block = ({ page, component }, { story, knobs, from }) =>
  page.story(idOf(component, story), from, knobs);

export const gridBlock: Block = ({ page, component }, { story, rows, columns, from }) => {
  const axes = new URLSearchParams();
  for (const [side, key] of Object.entries({ rows, columns })) {
    // A bare name is an arg's.
    if (key) axes.set(`grid.${side}`, key.includes('.') ? key : `arg.${key}`);
  }
  page.story(`${idOf(component, story)}?${axes}`, from);
};
