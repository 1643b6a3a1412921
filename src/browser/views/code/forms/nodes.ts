import type { SnippetElement, SnippetNode, SnippetValue } from '../../../../model/snippet.js';

export function attributeOf({ values }: SnippetElement, name: string): string | undefined {
  return values.find(({ attribute }) => attribute?.name === name)?.attribute?.value;
}

export function textOf(node: SnippetNode): string {
  return typeof node === 'string' ? node : node.children.map(textOf).join('');
}

/** The elements that a page would have, which those in a `<template>` are not. */
export function elementsIn(nodes: SnippetNode[]): SnippetElement[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    return node.tag === 'template' ? node : [node, ...elementsIn(node.children)];
  });
}

export function isCustom({ tag, is, isForeign }: SnippetElement): boolean {
  return !!is || (tag.includes('-') && !isForeign);
}

/** The parser takes what is in these as it stands, with no entities. */
export function isRawText({ tag, isForeign }: SnippetElement): boolean {
  return (tag === 'style' || tag === 'script') && !isForeign;
}

export function isPlainStyle(node: SnippetNode): node is SnippetElement {
  return typeof node !== 'string' && node.tag === 'style' && !node.values.length;
}

/** Whether a framework's user would bind the value: one that is not text, or that has no attribute. */
export function isBound({ attribute, property }: SnippetValue): boolean {
  return !!property && (!attribute || (property.text === undefined && property.code !== 'true'));
}

/** A copy without the elements that `drops` chooses. */
export function without(nodes: SnippetNode[], drops: (element: SnippetElement) => boolean): SnippetNode[] {
  return nodes.flatMap((node): SnippetNode[] => {
    if (typeof node === 'string') return [node];
    if (drops(node)) return [];
    return [node.tag === 'template' ? node : { ...node, children: without(node.children, drops) }];
  });
}

/** Takes out what only HTML can say: scripts that run, and attributes with names such as `@click`. */
export function forFramework(nodes: SnippetNode[], omit: (what: string) => void): SnippetNode[] {
  return nodes.flatMap((node): SnippetNode[] => {
    if (typeof node === 'string') return [node];
    if (node.tag === 'script' && /^(module|.*(java|ecma)script)?$/i.test(attributeOf(node, 'type') ?? '')) {
      omit('a <script>, which the HTML form has');
      return [];
    }
    const values = node.values.flatMap(({ attribute, property }): SnippetValue[] => {
      if (!attribute || /^((xlink|xml|xmlns):)?[a-z_][\w-]*$/i.test(attribute.name))
        return [{ attribute, property }];
      if (!property) omit(`the attribute ${attribute.name} of <${node.tag}>`);
      return property ? [{ property }] : [];
    });
    const children = node.tag === 'template' ? node.children : forFramework(node.children, omit);
    return [{ ...node, values, children }];
  });
}

/** Every template compiler keeps this text as it is. They differ over a first line break and a carriage return. */
export function isKeptByPre(text: string, parents: SnippetElement[]): boolean {
  return parents.some(({ tag }) => tag === 'pre') && !/^\n|\r/.test(text);
}
