import { createHash } from 'node:crypto';
import { pinsOf, type Board } from '../../../model/board.js';
import { boardFileOf, docsFileOf, type Catalog } from '../../../model/catalog.js';
import { inlinedRegistry, inlinedSiteId, type InlinedSite } from '../../../model/inlined.js';
import { packCatalog, packedCatalogFile } from '../../../model/packed-catalog.js';
import { assetsFolder, prebuiltFolder } from '../../../model/registry.js';
import { formatRoute } from '../../../model/route.js';
import { UserError } from '../../base/diagnostics.js';
import { readText } from '../../base/read-text.js';
import { Bundler, type Bundle } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { registryCode } from '../../generate/registry-generator.js';
import type { Project } from '../../project/project.js';
import type { Component } from '../../read/stories/component.js';
import { canvasDocument, shellDocument } from '../../site/documents.js';
import { siteFiles, staticFiles } from '../../site/site-files.js';
import { prebuiltFileOf } from '../shared/prebuilt-file.js';
import { Inliner } from './inline-site.js';

const tagLikeWord = /[a-z][\w.]*-[\w-]*/g;

/** The chosen components, and those whose tags their stories, the preview or the board mention. */
function withNeighbours(
  { components, project }: Generated,
  chosen: Component[],
  board: Board | undefined,
): Component[] {
  const texts: string[] = [];
  for (const { storyFile, stories } of chosen) {
    if (storyFile) texts.push(readText(storyFile.file));
    texts.push(JSON.stringify(stories.map(({ data }) => data)));
  }
  if (project.preview) texts.push(readText(project.preview));
  if (board) texts.push(JSON.stringify(board));
  const words = new Set(texts.join(' ').match(tagLikeWord));
  const isMentioned = ({ tag }: Component): boolean => tag !== undefined && words.has(tag);
  return components.filter((component) => chosen.includes(component) || isMentioned(component));
}

function jsonInScript(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

function moduleScript(code: string): string {
  return `<script type="module">${code}</script>`;
}

/** The site's catalog with only these stories, this board and no pages. */
function narrowedCatalog(inliner: Inliner, storyIds: string[], board: Board | undefined): Catalog {
  const whole = JSON.parse(String(inliner.bytesOf('catalog.json'))) as Catalog;
  const components = whole.components
    .map((component) => ({
      ...component,
      stories: component.stories.filter(({ id }) => storyIds.includes(id)),
    }))
    .filter(({ stories }) => stories.length);
  return { ...whole, pages: [], boards: board && [{ id: board.id, title: board.title }], components };
}

/** The files that the shell would fetch from a site, by path. */
function dataFiles(
  inliner: Inliner,
  catalog: Catalog,
  included: Component[],
  board: Board | undefined,
): InlinedSite['files'] {
  const files: InlinedSite['files'] = {
    [packedCatalogFile]: inliner.withMedia(JSON.stringify(packCatalog(catalog))),
  };
  for (const { id } of included) {
    const path = docsFileOf(id);
    files[path] = inliner.withMedia(String(inliner.bytesOf(path)));
  }
  if (board) files[boardFileOf(board.id)] = JSON.stringify(board);
  return files;
}

function importOfEntry(name: string): string {
  return `import ${JSON.stringify(`./${prebuiltFolder}/${prebuiltFileOf(name)}`)};`;
}

function canvasSource({ entry }: Bundle): string {
  return `import * as registry from "./${assetsFolder}/${entry}"; ${importOfEntry('canvas')} window.${inlinedRegistry} = registry;`;
}

function inlineCanvas(generated: Generated, code: string): string {
  const scriptHash = `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
  const inline = { html: moduleScript(code), scriptHash };
  return canvasDocument('canvas', { contents: generated, registryUrl: '', inline });
}

/** The stylesheets that Storybook's head links to go into the file. A script there cannot, and is named. */
function withInlineHead(generated: Generated, inliner: Inliner): Generated {
  const { storybook } = generated;
  if (!storybook) return generated;
  const ownUrl = /(<(link|script)\b[^>]*\b(?:href|src)=["'])\.?\/?(?![a-z]+:|\/)([^"']+)/g;
  const head = storybook.setup.head.replace(ownUrl, (whole, start: string, tag: string, path: string) => {
    const url = tag === 'link' ? inliner.dataUrl(path) : undefined;
    if (!url) inliner.leftOut.add(path);
    return url ? start + url : whole;
  });
  return { ...generated, storybook: { ...storybook, setup: { ...storybook.setup, head } } };
}

/** The file opens at its board, if that has pins, and else at its first story. */
function startRoute([firstStory = '']: string[], board: Board | undefined): string {
  if (board && pinsOf(board).length) return formatRoute({ view: 'board', id: board.id, params: {} });
  return formatRoute({ view: 'story', id: firstStory, params: {} });
}

/** The static files that the canvas mentions. It asks for them by URL, so they cannot be inlined. */
function publicFilesInUse(project: Project, canvasCode: string): string[] {
  const paths = [...staticFiles(project).keys()];
  return paths.filter((path) => canvasCode.includes(path) || project.config.canvasHead?.includes(path));
}

export async function exportFile(
  generated: Generated,
  storyIds: string[],
  board: Board | undefined,
): Promise<{ html: string; leftOut: string[] }> {
  const { project, components } = generated;
  const chosen = components.filter(({ stories }) => stories.some(({ id }) => storyIds.includes(id)));
  const included = withNeighbours(generated, chosen, board);
  const bundled = await new Bundler(project, 'single').bundle(generated, registryCode(generated, included));
  if (chosen.some(({ id }) => bundled.broken.has(id))) throw new UserError(...bundled.warnings);

  const inliner = new Inliner(siteFiles(generated, bundled));
  const [shellCode, canvasCode] = await Promise.all([
    inliner.script(importOfEntry('shell')),
    inliner.script(canvasSource(bundled)),
  ]);
  const inlined: InlinedSite = {
    files: dataFiles(inliner, narrowedCatalog(inliner, storyIds, board), included, board),
    canvas: inliner.withMedia(inlineCanvas(withInlineHead(generated, inliner), canvasCode)),
    start: startRoute(storyIds, board),
  };
  const dataScript = `<script type="application/json" id="${inlinedSiteId}">${jsonInScript(inlined)}</script>`;
  const inline = { html: `${dataScript}\n${moduleScript(shellCode)}` };
  return {
    html: inliner.withMedia(shellDocument({ contents: generated, registryUrl: '', inline })),
    leftOut: [...inliner.leftOut, ...publicFilesInUse(project, canvasCode)].sort(),
  };
}
