// An `html preview` fence in the project's Markdown is a story.
import { createRequire } from 'node:module';
import { kebabCase, storyIdOf } from '../../../model/ids.js';
import type { Diagnostic } from '../../base/diagnostics.js';
import { placeOf } from '../../base/place-of.js';
import type { Component, Page } from './component.js';
import { handlersIn } from './parse-story-html.js';

type Story = Component['stories'][number];

export function isPreviewFence(info: string): boolean {
  return /^html[\s:]+\{?\.?preview\b/.test(info.trim());
}

/** What the docs find a fence's story by. */
export function previewKey(file: string, code: string): string {
  return `${file}\n${code}`;
}

/** Each fence's code, with the heading above it. */
function fencesIn(text: string): { code: string; heading?: string }[] {
  if (!text.includes('preview')) return [];
  // Loaded late, as most texts have none.
  const markdownIt = createRequire(import.meta.url)('markdown-it') as typeof import('markdown-it').default;
  const tokens = markdownIt({ html: true }).parse(text, {});
  let heading: string | undefined;
  return tokens.flatMap(({ type, tag, info, content }, index) => {
    if (type === 'heading_open' && tag !== 'h1')
      heading = tokens[index + 1]?.children?.map((child) => child.content).join('');
    return type === 'fence' && isPreviewFence(info) ? { code: content.trim(), heading } : [];
  });
}

function storiesIn(text: string, file: string, componentId: string, others: Story[]): Story[] {
  const ids = new Set(others.map(({ id }) => id));
  return fencesIn(text).map(({ code, heading = '' }) => {
    const wanted = kebabCase(heading) ? heading : 'Example';
    let name = wanted;
    for (let count = 2; ids.has(storyIdOf(componentId, name)); count++) name = `${wanted} ${count}`;
    const id = storyIdOf(componentId, name);
    ids.add(id);
    const fence = { file, handlers: handlersIn(code) };
    return { id, key: name, name, source: code, data: { markup: code }, fence, isUndocumented: true };
  });
}

/** Where no story was written, the author's examples come before the generated ones. */
export function withPreviews(component: Component): Component {
  const { id, docs, stories, storyFile } = component;
  const previews = docs?.file && !docs.isHtml ? storiesIn(docs.text, docs.file, id, stories) : [];
  if (!previews.length) return component;
  return { ...component, stories: storyFile ? [...stories, ...previews] : [...previews, ...stories] };
}

/** A page's examples are a component of their own, listed under the page. */
export function previewsOfPage({ id: pageId, markdown, file, path, hidden }: Page): Component[] {
  const id = `${pageId}-examples`;
  const stories = hidden ? [] : storiesIn(markdown, file, id, []);
  const listed = stories.map((story) => ({ ...story, isUndocumented: false }));
  return stories.length ? [{ id, name: 'Examples', path, parent: pageId, stories: listed }] : [];
}

export function scriptWarnings(components: Component[]): Diagnostic[] {
  return components
    .flatMap(({ stories }) => stories)
    .flatMap(({ fence, source = '' }) => {
      if (!fence || !/<script\b/i.test(source)) return [];
      return {
        code: 'preview-script',
        ...placeOf(fence.file, source.slice(source.search(/<script\b/i))),
        message: 'A script in an `html preview` fence is shown, and not run.',
        remedy: 'Use a handler such as `onclick`, or write a story and show it with a `story` fence.',
      };
    });
}
