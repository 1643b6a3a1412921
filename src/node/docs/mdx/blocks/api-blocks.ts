import { types } from 'node:util';
import { didYouMean } from '../../../base/diagnostics.js';
import type { Component } from '../../../read/stories/component.js';
import type { TreeNode } from '../../html/tree.js';
import { tableHtml } from '../../table-html.js';
import { tableMarkdown, tablesOf, type Row } from '../../tables.js';
import type { MdxPage } from '../mdx-page.js';
import type { Props } from '../run/react.js';
import { absenceOf } from '../run/unavailable.js';
import type { Block } from './block.js';
import { knobsFor } from './story-blocks.js';

/** `include` and `exclude` are each a list of names or a pattern. A property also goes by its attribute. */
function matches(filter: unknown, { name, attribute }: Row & { attribute?: string }): boolean {
  const names = attribute ? [name, attribute] : [name];
  if (Array.isArray(filter)) return names.some((each) => filter.includes(each));
  return (
    (types.isRegExp(filter) || typeof filter === 'string') && names.some((each) => each.search(filter) >= 0)
  );
}

/** A table that the page has already is not repeated. */
function apiTables(component: Component, { include, exclude }: Props, page: MdxPage): TreeNode[] {
  return Object.entries(tablesOf(component)).flatMap(([kind, table]) => {
    const { title } = table;
    const rows = table.rows.filter((row) => (!include || matches(include, row)) && !matches(exclude, row));
    const html = tableHtml({ ...table, rows }, component.id);
    const key = `${component.id} ${html}`;
    if (!rows.length || page.tables.has(key)) return [];
    page.tables.add(key);
    // An author's heading just above says what the first table is.
    const isHeaded = kind === 'args' && page.openHeading && page.openHeading !== 'h1';
    page.openHeading = undefined;
    const markdown = tableMarkdown({ ...table, rows });
    if (isHeaded) return { html, markdown };
    return { html: `<div class="api-title">${title}</div>${html}`, markdown: `**${title}**\n\n${markdown}` };
  });
}

/** For `of="my-tag"`, or an element's class. The element need not have stories. */
function componentNamed(name: string, page: MdxPage): Component | undefined {
  const { elements } = page.contents;
  const element = elements.find(({ model }) => model.tag === name || model.className === name);
  if (element) {
    page.usedElements.add(element);
    return { id: element.model.tag, name, path: '', stories: [], element };
  }
  const remedy = `${didYouMean(
    name,
    elements.map(({ model }) => model.tag),
  )}Name an element that the manifest has.`;
  page.warn('broken-docs', `There is no element "${name}", so its table is left out.`, remedy);
  return undefined;
}

function elementNameOf(of: unknown): string | undefined {
  if (typeof of === 'function') return absenceOf(of)?.name ?? of.name;
  return typeof of === 'string' && of.includes('-') ? of : undefined;
}

export const argTypesBlock: Block = (props, page) => {
  const name = elementNameOf(props.of);
  const component = name ? componentNamed(name, page) : page.subjectOf(props)?.component;
  return component ? apiTables(component, props, page) : [];
};

export const controlsBlock: Block = (props, page) => {
  const subject = page.subjectOf(props);
  const story = subject?.story ?? subject?.stories.find(({ isUndocumented }) => !isUndocumented);
  if (!subject || !story) return [];
  return [...knobsFor(story, page), ...apiTables(subject.component, props, page)];
};

/** The block of Storybook 6, which has controls when it names a story. */
export const argsTableBlock: Block = ({ story, ...props }, page) => {
  if (story === undefined) return argTypesBlock(props, page);
  const named = page.own?.stories.find(({ name }) => name === story);
  if (page.own) return controlsBlock(named ? { ...props, id: named.id } : props, page);
  return 'of' in props ? argTypesBlock(props, page) : [];
};
