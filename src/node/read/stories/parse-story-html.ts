import { dirname, resolve } from 'node:path';
import {
  parse,
  parseFragment,
  serialize,
  serializeOuter,
  type DefaultTreeAdapterTypes as Html,
} from 'parse5';
import { kebabCase } from '../../../model/ids.js';
import { didYouMean, UserError, type Place } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import type { MetaFields, ParsedStory, StoryFile } from './component.js';
import { documentationOf } from './documentation.js';
import { metaKeys } from './read-meta.js';

/** The elements under a node. A template's content is a tree of its own, and is not entered. */
function elementsIn(parent: Html.ParentNode): Html.Element[] {
  return parent.childNodes.flatMap((node) => ('tagName' in node ? [node, ...elementsIn(node)] : []));
}

function attributeOf(element: Html.Element, name: string): string | undefined {
  return element.attrs.find((attribute) => attribute.name === name)?.value;
}

function handlersOf(elements: Html.Element[]): string[] {
  return elements
    .flatMap(({ attrs }) => attrs)
    .flatMap(({ name, value }) => (name.startsWith('on') ? value : []));
}

/** The code of the event handlers in some markup. */
export function handlersIn(markup: string): string[] {
  return handlersOf(elementsIn(parseFragment(markup)));
}

/** A customized built-in has its tag in `is`. */
function tagOf(element: Html.Element): string {
  const { tagName } = element;
  return tagName.includes('-') ? tagName : (attributeOf(element, 'is') ?? tagName);
}

function placeOf(file: string, element: Html.Element | undefined): Place {
  const location = element?.sourceCodeLocation;
  return { file, line: location?.startLine ?? 1, column: location?.startCol ?? 1 };
}

/** A comment just above a template is its documentation. */
function commentAbove(element: Html.Element, text: string): string | undefined {
  const before = text.slice(0, element.sourceCodeLocation?.startOffset).trimEnd();
  if (!before.endsWith('-->')) return undefined;
  const comment = before.slice(before.lastIndexOf('<!--') + '<!--'.length, -'-->'.length);
  return comment.replace(/^ +/gm, '').trim();
}

function readMeta(file: string, metaElements: Html.Element[]): MetaFields {
  const meta: MetaFields = {};
  const keys = ['tag', ...metaKeys];
  for (const element of metaElements) {
    const name = attributeOf(element, 'name');
    const content = attributeOf(element, 'content') ?? '';
    if (!name || name === 'viewport') continue;
    if (!keys.includes(name)) {
      throw new UserError({
        code: 'invalid-meta',
        ...placeOf(file, element),
        message: `"${name}" is not an option of a story file.`,
        remedy: `${didYouMean(name, keys)}It takes ${keys.join(', ')}.`,
      });
    }
    if (name === 'docs') meta.docs = documentationOf(content, placeOf(file, element));
    else if (name === 'tags') meta.tags = content.split(/\s*,\s*/);
    else Object.assign(meta, { [name]: content });
  }
  return meta;
}

/** The file's `<style>` elements go into each story. Only the first template may be without a name. */
function readStories(file: string, text: string, templates: Html.Template[], styles: string): ParsedStory[] {
  return templates.map((template, index) => {
    const place = placeOf(file, template);
    const name = attributeOf(template, 'name') ?? attributeOf(template, 'id') ?? (index ? '' : 'Default');
    if (!kebabCase(name)) {
      const remedy = 'Write `<template name="…">`.';
      throw new UserError({ code: 'invalid-story', ...place, message: 'The story has no name.', remedy });
    }
    const comment = commentAbove(template, text);
    const location = template.sourceCodeLocation;
    return {
      key: name,
      name,
      docs: comment ? { text: comment, file } : undefined,
      source: text.slice(location?.startOffset, location?.endOffset),
      place,
      data: { markup: styles + serialize(template).trim() },
    };
  });
}

/** In HTML `theme.css` is a file beside the page, but in an import it would be a package. */
function specifierOf(url: string, file: string): string {
  const isBeside = !url.startsWith('.') && isFile(resolve(dirname(file), url));
  return isBeside ? `./${url}` : url;
}

export function parseStoryHtml(file: string, text: string, isKnownTag: (tag: string) => boolean): StoryFile {
  const all = elementsIn(parse(text, { sourceCodeLocationInfo: true }));
  const named = (tagName: string): Html.Element[] => all.filter((element) => element.tagName === tagName);
  const meta = readMeta(file, named('meta'));
  const templates = named('template') as Html.Template[];
  if (!templates.length) {
    throw new UserError({
      code: 'no-meta',
      ...placeOf(file, undefined),
      message: 'The story file has no <template>.',
      remedy: 'Put each story in `<template name="…">`.',
    });
  }

  const contents = templates.flatMap(({ content }) => elementsIn(content));
  const custom = contents.filter((element) => tagOf(element).includes('-'));
  const subject =
    custom.find((element) => isKnownTag(tagOf(element))) ??
    custom.find(({ tagName }) => tagName.includes('-'));
  const tagElement = named('meta').find((element) => attributeOf(element, 'name') === 'tag');
  meta.tag ??= subject && tagOf(subject);

  const styles = named('style').map((style) => serializeOuter(style));
  const stylesheets = named('link').filter((link) => attributeOf(link, 'rel') === 'stylesheet');
  const urls = [
    ...stylesheets.map((link) => attributeOf(link, 'href')),
    ...named('script').map((script) => attributeOf(script, 'src')),
  ];

  return {
    file,
    format: 'html',
    meta,
    metaPlace: placeOf(file, tagElement ?? subject),
    stories: readStories(file, text, templates, styles.join('')),
    imports: urls.flatMap((url) => (url ? specifierOf(url, file) : [])),
    scripts: named('script')
      .map((script) => serialize(script))
      .filter((code) => code.trim()),
    handlers: handlersOf(contents),
  };
}
