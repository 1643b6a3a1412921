import { readText } from '../../base/read-text.js';
import { fromHtml } from '../html/from-markdown.js';
import type { TreeNode } from '../html/tree.js';
import { attributesOf } from './jsx-attributes.js';
import type { MdxPage } from './mdx-page.js';
import { ClassComponent, Context, JsxElement, type Props } from './run/react.js';
import { absenceOf, reasonOf } from './run/unavailable.js';

/** What a block returns: a part of the page that needs no more rendering. */
export class Rendered {
  constructor(readonly nodes: TreeNode[]) {}
}

function renderTag(tag: string, props: Props, page: MdxPage): TreeNode {
  const { place } = page;
  const attributes = attributesOf(props, (reason) => page.warnOfExpression(reason));
  const { __html: html } = Object(props.dangerouslySetInnerHTML) as Props;
  const hasMarkup = typeof html === 'string' && tag !== 'style';
  const children = hasMarkup ? fromHtml(html, place.file) : renderJsx(html ?? props.children, page);
  if (tag === 'h1') page.hasTitle = true;
  if (/^h[1-6]$/.test(tag)) page.openHeading = tag;
  return { tag: tag.toLowerCase(), attributes, children, place };
}

function renderProvider(context: Context, { value, children }: Props, page: MdxPage): TreeNode[] {
  const outer = context.value;
  context.value = value;
  const nodes = renderJsx(children, page);
  context.value = outer;
  return nodes;
}

function call(type: unknown, written: Props): unknown {
  const absence = absenceOf(type);
  if (absence) throw new Error(absence.reason);
  if (typeof type !== 'function') throw new Error('it is not a React component');
  const { defaultProps, prototype } = type as { defaultProps?: Props; prototype?: unknown };
  const props = { ...defaultProps, ...written };
  if (prototype instanceof ClassComponent) return new (type as typeof ClassComponent)(props).render();
  return (type as (props: Props) => unknown)(props);
}

/** As it is written in the file, where that is known. */
function nameOf({ type, place }: JsxElement): string {
  const line = place?.file && place.line ? readText(place.file).split('\n')[place.line - 1] : undefined;
  const written = /^\s*<([\w$.]+)/.exec(line?.slice((place?.column ?? 1) - 1) ?? '')?.[1];
  return written ?? absenceOf(type)?.name ?? (typeof type === 'function' ? type.name : 'Component');
}

function renderElement(node: JsxElement, page: MdxPage): TreeNode[] {
  const { type, props } = node;
  if (typeof type === 'string') return [renderTag(type, props, page)];
  if (type instanceof Context) return renderProvider(type, props, page);
  const { place } = page;
  try {
    return renderJsx(call(type, props), page);
  } catch (error) {
    const name = nameOf(node);
    const message = `<${name}> cannot be rendered, so only its children are shown: ${reasonOf(error)}.`;
    const remedy =
      'Docs are rendered once, at build time, without a browser. Show what needs one in a story.';
    page.warn('mdx-component', message, remedy, place);
    page.scope.omissions.push({ kind: 'MDX component', name });
    return typeof props.children === 'function' ? [] : renderJsx(props.children, page);
  }
}

/** Renders whatever JSX may hold as a child. */
export function renderJsx(value: unknown, page: MdxPage): TreeNode[] {
  if (typeof value === 'string' || typeof value === 'number') {
    if (String(value).trim()) page.openHeading = undefined;
    return [String(value)];
  }
  if (Array.isArray(value)) return value.flatMap((child) => renderJsx(child, page));
  if (value instanceof Rendered) return value.nodes;
  if (value instanceof JsxElement) {
    const outer = page.place;
    page.place = value.place ?? outer;
    const nodes = renderElement(value, page);
    page.place = outer;
    return nodes;
  }
  if (value && value !== true)
    page.warnOfExpression(absenceOf(value)?.reason ?? 'its value is neither text nor JSX');
  return [];
}
