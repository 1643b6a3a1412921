import { stringCode, type SnippetElement, type SnippetNode } from '../../../../model/snippet.js';
import { escapeText, htmlAttribute, rawText } from './escape.js';
import { Markup, type Syntax } from './markup.js';
import { elementsIn, isRawText, textOf } from './nodes.js';
import { paragraphs, scriptElement, statement, type Script } from './script.js';

export function isAttribute({ is }: SnippetElement): string[] {
  return is ? [htmlAttribute('is', is)] : [];
}

export const htmlSyntax: Syntax = {
  tag: (element) => ({
    name: element.tag,
    attributes: [
      ...isAttribute(element),
      ...element.values.flatMap(({ attribute }) =>
        attribute ? htmlAttribute(attribute.name, attribute.value) : [],
      ),
    ],
    content: isRawText(element) ? rawText(textOf(element)) : undefined,
  }),
  text: escapeText,
  exactText(text, parents) {
    const parent = parents.at(-1);
    const isFirst = typeof parent?.children[0] === 'string' && textOf(parent).startsWith(text);
    // The parser drops a line break at the start of these.
    const losesBreak = isFirst && /^(pre|textarea)$/.test(parent.tag) && text.startsWith('\n');
    return (losesBreak ? '\n' : '') + escapeText(text);
  },
};

/** The content of a `<template>`, for a framework that cannot fill one. */
export function innerHtmlOf({ children }: SnippetElement): string {
  return new Markup(htmlSyntax).inline(children).trim();
}

function queryFor(element: SnippetElement, all: SnippetElement[]): string {
  const { tag, is } = element;
  const selector = stringCode(is ? `${tag}[is="${is}"]` : tag.replaceAll('.', '\\.'));
  const twins = all.filter((other) => other.tag === tag && (!is || other.is === is));
  return twins.length > 1
    ? `querySelectorAll(${selector})[${twins.indexOf(element)}]`
    : `querySelector(${selector})`;
}

export function writeHtml(nodes: SnippetNode[], script: Script): string[] {
  const all = elementsIn(nodes);
  const assignments = all.map((element) => {
    const values = element.values.filter(({ attribute }) => !attribute);
    if (!values.length) return [];
    const name = script.nameFor(element);
    return [
      `const ${name} = document.${queryFor(element, all)};`,
      ...values.map((each) => statement(name, each)),
    ];
  });
  return paragraphs(
    new Markup(htmlSyntax).lines(nodes),
    scriptElement('<script type="module">', paragraphs(script.imports, ...assignments)),
    script.markupComments(),
  );
}
