import { defaultTreeAdapter, parseFragment, type DefaultTreeAdapterTypes as Html } from 'parse5';

export type { Html };

export function isElement(node: Html.Node): node is Html.Element {
  return defaultTreeAdapter.isElementNode(node);
}

export function isText(node: Html.Node): node is Html.TextNode {
  return defaultTreeAdapter.isTextNode(node);
}

export function isCustom({ tagName }: Html.Element): boolean {
  return tagName.includes('-');
}

/** Empty if the element lacks it. */
export function attributeOf({ attrs }: Html.Element, name: string): string {
  return attrs.find((each) => each.name === name)?.value ?? '';
}

/** The node that holds an element's children. For a template that is its content. */
export function contentOf(node: Html.ParentNode): Html.ParentNode {
  return 'content' in node ? node.content : node;
}

/** In document order. */
export function nodesIn(parent: Html.ParentNode): Html.ChildNode[] {
  return contentOf(parent).childNodes.flatMap((node) => (isElement(node) ? [node, ...nodesIn(node)] : node));
}

export function elementsIn(parent: Html.ParentNode): Html.Element[] {
  return nodesIn(parent).filter(isElement);
}

/** The elements that pass the test and lie in no other that does. */
export function outermost(parent: Html.ParentNode, test: (element: Html.Element) => boolean): Html.Element[] {
  const children = contentOf(parent).childNodes.filter(isElement);
  return children.flatMap((child) => (test(child) ? child : outermost(child, test)));
}

export function textIn(parent: Html.ParentNode): string {
  const texts = nodesIn(parent).filter(isText);
  return texts.map(({ value }) => value).join('');
}

/** Authors write `<x-icon />` for an empty element, which to a browser would hold all that follows it. */
export function parseAsMeant(html: string): Html.DocumentFragment {
  return parseFragment(html.replace(/<([a-z][a-z\d]*-[\w-]*)(\s[^<>]*)?\/>/g, '<$1$2></$1>'));
}
