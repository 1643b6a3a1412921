import { dirname, resolve } from 'node:path';
import { parse, serialize, serializeOuter, type DefaultTreeAdapterTypes as Html } from 'parse5';
import { kebabCase } from '../../../model/ids.js';
import { didYouMean, UserError, type Place } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import type { MetaFields, ParsedStory, StoryFile } from './component.js';
import { documentationOf } from './documentation.js';
import { metaKeys } from './parse-story-module.js';

/** The elements under a node. A template's content is a tree of its own, and is not entered. */
function elementsIn(parent: Html.ParentNode): Html.Element[] {
  return parent.childNodes.flatMap((node) => ('tagName' in node ? [node, ...elementsIn(node)] : []));
}

function attributeOf(element: Html.Element, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

/** A comment just above a template is its documentation. */
function commentAbove(element: Html.Element, text: string): string | undefined {
  const before = text.slice(0, element.sourceCodeLocation?.startOffset).trimEnd();
  return before.endsWith('-->')
    ? before
        .slice(before.lastIndexOf('<!--') + 4, -3)
        .replace(/^ +/gm, '')
        .trim()
    : undefined;
}

export function parseStoryHtml(file: string, text: string, isKnownTag: (tag: string) => boolean): StoryFile {
  const all = elementsIn(parse(text, { sourceCodeLocationInfo: true }));
  const named = (tagName: string): Html.Element[] => all.filter((element) => element.tagName === tagName);
  const placeOf = (element: Html.Element | undefined): Place => ({
    file,
    line: element?.sourceCodeLocation?.startLine ?? 1,
    column: element?.sourceCodeLocation?.startCol ?? 1,
  });
  const fail = (element: Html.Element | undefined, code: string, message: string, remedy: string): never => {
    throw new UserError({ code, ...placeOf(element), message, remedy });
  };

  const meta: MetaFields = {};
  const keys = ['tag', ...metaKeys];
  for (const element of named('meta')) {
    const [name, content = ''] = [attributeOf(element, 'name'), attributeOf(element, 'content')];
    if (!name || name === 'viewport') continue;
    if (!keys.includes(name))
      fail(
        element,
        'invalid-meta',
        `"${name}" is not an option of a story file.`,
        `${didYouMean(name, keys)}It takes ${keys.join(', ')}.`,
      );
    Object.assign(meta, { [name]: name === 'tags' ? content.split(/\s*,\s*/) : content });
    if (name === 'docs') meta.docs = documentationOf(content, placeOf(element));
  }

  const templates = named('template') as Html.Template[];
  if (!templates.length)
    fail(
      undefined,
      'no-meta',
      'The story file has no <template>.',
      'Put each story in `<template name="…">`.',
    );
  const contents = templates.flatMap(({ content }) => elementsIn(content));
  const custom = contents.filter(({ tagName }) => tagName.includes('-'));
  const subject = custom.find(({ tagName }) => isKnownTag(tagName)) ?? custom[0];
  const tagElement = named('meta').find((element) => attributeOf(element, 'name') === 'tag');
  meta.tag ??= subject?.tagName;

  const styles = named('style')
    .map((style) => serializeOuter(style))
    .join('');
  const stories = templates.map((template, index): ParsedStory => {
    const name = attributeOf(template, 'name') ?? attributeOf(template, 'id') ?? (index ? '' : 'Default');
    if (!kebabCase(name))
      fail(template, 'invalid-story', 'The story has no name.', 'Write `<template name="…">`.');
    const data = { markup: styles + serialize(template).trim() };
    const comment = commentAbove(template, text);
    const { startOffset, endOffset } = template.sourceCodeLocation ?? {};
    const source = text.slice(startOffset, endOffset);
    return {
      key: name,
      name,
      docs: comment ? { text: comment, file } : undefined,
      source,
      place: placeOf(template),
      data,
    };
  });
  const links = named('link').filter((link) => attributeOf(link, 'rel') === 'stylesheet');
  const sources = [
    ...links.map((link) => attributeOf(link, 'href')),
    ...named('script').map((script) => attributeOf(script, 'src')),
  ];
  return {
    file,
    format: 'html',
    meta,
    metaPlace: placeOf(tagElement ?? subject),
    stories,
    imports: sources.flatMap((source) =>
      !source
        ? []
        : isFile(resolve(dirname(file), source)) && !source.startsWith('.')
          ? `./${source}`
          : source,
    ),
    scripts: named('script')
      .map((script) => serialize(script))
      .filter((code) => code.trim()),
    handlers: contents.flatMap(({ attrs }) =>
      attrs.flatMap(({ name, value }) => (name.startsWith('on') ? value : [])),
    ),
  };
}
