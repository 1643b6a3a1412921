import { isFile } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import { factsHtml } from '../../blocks/text-blocks.js';
import { dedent, fromMarkdown } from '../../html/from-markdown.js';
import { codeBlock, element, textOf, type TreeNode } from '../../html/tree.js';
import type { MdxPage } from '../mdx-page.js';
import { renderJsx } from '../render-jsx.js';
import { description, textProp, type Block } from './block.js';

export const metaBlock: Block = ({ of }, page) => {
  const subject = page.find(of);
  if (subject) page.own = subject;
  return [];
};

export const childrenBlock: Block = ({ children }, page) => renderJsx(children, page);

/** A page has one title. Any later one heads a section. */
export const titleBlock: Block = (props, page) => {
  const subject = 'of' in props ? page.subjectOf(props) : page.own;
  const content = props.children ? renderJsx(props.children, page) : [subject?.component.name ?? page.name];
  page.openHeading = page.hasTitle ? 'h2' : 'h1';
  if (page.hasTitle) return [element('h2', {}, ...content)];
  page.hasTitle = true;
  const facts = subject ? [{ html: factsHtml(subject.component), markdown: '' }] : [];
  return [element('h1', {}, ...content), ...facts];
};

/** Under the title it is the page's lead. Further down, authors use it to head a section. */
export const subtitleBlock: Block = (props, page) => {
  if (props.children && page.openHeading !== 'h1') return headingBlock('h2')(props, page);
  if (props.children) return [element('div', { class: 'lead' }, ...renderJsx(props.children, page))];
  const { summary, docs } = ('of' in props ? page.subjectOf(props) : page.own)?.component ?? {};
  if (!summary || docs?.text.startsWith(summary)) return [];
  return [element('div', { class: 'lead' }, ...description({ text: summary }, 2))];
};

export function headingBlock(tag: string): Block {
  return ({ children }, page) => {
    const content = renderJsx(children, page);
    page.openHeading = tag;
    return [element(tag, {}, ...content)];
  };
}

/** Paths in imported Markdown start from its own file. */
function markdownOf(text: string, page: MdxPage): TreeNode[] {
  const imported = [...page.scope.inputs].find(
    (file) => file.endsWith('.md') && isFile(file) && readText(file) === text,
  );
  return fromMarkdown(text, imported ?? page.place.file);
}

export const markdownBlock: Block = ({ children }, page) => {
  page.openHeading = undefined;
  const pieces = [children].flat();
  const isText = pieces.every((piece) => textProp(piece) !== undefined);
  return isText ? markdownOf(pieces.join(''), page) : renderJsx(children, page);
};

export const descriptionBlock: Block = (props, page) => {
  const children = props.markdown ?? props.children;
  if (children) return markdownBlock({ children }, page);
  const subject = page.subjectOf(props);
  const nodes = subject?.story ? description(subject.story.docs, 4) : description(subject?.component.docs, 2);
  if (nodes.length) page.openHeading = undefined;
  return nodes;
};

export const sourceBlock: Block = (props, page) => {
  const language = textProp(props.language);
  page.openHeading = undefined;
  // A `code` that could not be evaluated has been reported already.
  if ('code' in props || props.children) {
    const code = dedent(textProp(props.code) ?? textOf(renderJsx(props.children, page)));
    return code ? [codeBlock(code, language ?? (code.startsWith('<') ? 'html' : 'js'))] : [];
  }
  const source = page.storyOf(props)?.source;
  return source ? [codeBlock(dedent(source), source.trimStart().startsWith('<') ? 'html' : 'ts')] : [];
};
