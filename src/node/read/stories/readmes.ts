// A README beside an element of the project's is that element's docs.
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { kebabCase } from '../../../model/ids.js';
import { isInside } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { Component } from './component.js';

/** Stencil writes the element's API below this comment, and the page has tables of its own. */
const generatedPart = /<!-- Auto Generated Below -->[^]*/;
const title = /^(---\n[^]*?\n---\n)?\s*(# .*)?/;

/** The element's own folder: that of its class, or the one that holds its `src`. */
function folderOf({ classFile, isThirdParty }: SourcedElement): string | undefined {
  if (!classFile || isThirdParty) return undefined;
  const folder = dirname(classFile);
  return /^(src|lib|dist)$/.test(basename(folder)) ? dirname(folder) : folder;
}

/** Of several elements in a folder, it is about the one that the folder is named after. */
function ownerOf(folder: string, elements: SourcedElement[]): SourcedElement | undefined {
  const name = kebabCase(basename(folder));
  const isNamesake = ({ model: { tag } }: SourcedElement): boolean =>
    tag === name || tag.slice(tag.indexOf('-') + 1) === name;
  return elements.length === 1 ? elements[0] : elements.find(isNamesake);
}

/** By tag. The project's own README is about the project, and one that is a page stays a page. */
export function findReadmes(
  root: string,
  elements: SourcedElement[],
  pageFiles: Set<string>,
): Map<string, string> {
  const byFolder = new Map<string, SourcedElement[]>();
  for (const element of elements) {
    const folder = folderOf(element);
    if (!folder || isInside(folder, root)) continue;
    if (!byFolder.get(folder)?.push(element)) byFolder.set(folder, [element]);
  }
  const readmes = new Map<string, string>();
  for (const [folder, inside] of byFolder) {
    const owner = ownerOf(folder, inside);
    const name = owner && readdirSync(folder).find((each) => /^readme\.md$/i.test(each));
    if (name && !pageFiles.has(join(folder, name))) readmes.set(owner.model.tag, join(folder, name));
  }
  return readmes;
}

/** It takes the place of the element's JSDoc, which then leads the page. Docs that a story file gives stay. */
export function withReadme(component: Component, readmes: Map<string, string>): Component {
  const { tag = '', docs, summary, mdxFile } = component;
  const file = readmes.get(tag);
  if (!file || mdxFile || docs?.file || docs?.isHtml || docs?.storybookFile) return component;
  const text = readText(file).replace(generatedPart, '').replace(title, '').trim();
  if (!text) return component;
  const [lead, ...rest] = docs?.text.split(/\n\s*\n/) ?? [];
  const unsaid = (summary ? [lead, ...rest] : rest).filter((each) => each && !text.includes(each));
  return {
    ...component,
    summary: summary ?? lead,
    docs: { text, file, isReadme: true },
    moreDocs: unsaid.join('\n\n') || undefined,
  };
}
