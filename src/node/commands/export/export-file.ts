import { createHash } from 'node:crypto';
import { pinsOf, type Board } from '../../../model/board.js';
import { boardFileOf, docsFileOf, type Catalog } from '../../../model/catalog.js';
import { inlinedRegistry, inlinedSiteId, type InlinedSite } from '../../../model/inlined.js';
import { packCatalog, packedCatalogFile } from '../../../model/packed-catalog.js';
import { assetsFolder, prebuiltFolder } from '../../../model/registry.js';
import { formatRoute } from '../../../model/route.js';
import { UserError } from '../../base/diagnostics.js';
import { prebuiltEntries } from '../../base/own-package.js';
import { readText } from '../../base/read-text.js';
import { publishableFiles } from '../../bundle/assets.js';
import { Bundler } from '../../bundle/bundle.js';
import type { Generated } from '../../generate/generated.js';
import { registryCode } from '../../generate/registry-generator.js';
import type { Component } from '../../read/stories/component.js';
import { canvasDocument, shellDocument } from '../../site/documents.js';
import { siteFiles } from '../../site/site-files.js';
import { Inliner } from './inline-site.js';

/** The chosen components, and those whose tags their stories, the preview or the board mention. */
function withNeighbours(
  { components, project }: Generated,
  chosen: Component[],
  board: Board | undefined,
): Component[] {
  const texts = chosen.map(
    ({ storyFile, stories }) =>
      `${storyFile ? readText(storyFile.file) : ''} ${JSON.stringify(stories.map(({ data }) => data))}`,
  );
  const words = new Set(
    [...texts, project.preview ? readText(project.preview) : '', JSON.stringify(board ?? '')]
      .join(' ')
      .match(/[a-z][\w.]*-[\w-]*/g),
  );
  return components.filter((component) => chosen.includes(component) || words.has(component.tag ?? ''));
}

function jsonInScript(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

export async function exportFile(
  generated: Generated,
  storyIds: string[],
  board: Board | undefined,
): Promise<{ html: string; leftOut: string[] }> {
  const { project } = generated;
  const isChosen = ({ id }: { id: string }): boolean => storyIds.includes(id);
  const chosen = generated.components.filter(({ stories }) => stories.some(isChosen));
  const included = withNeighbours(generated, chosen, board);
  const bundled = await new Bundler(project, 'single').bundle(generated, registryCode(generated, included));
  if (chosen.some(({ id }) => bundled.broken.has(id))) throw new UserError(...bundled.warnings);
  const site = siteFiles(generated, bundled);
  const inliner = new Inliner(site);
  const withImages = (text: string): string =>
    text.replace(/(?<=")media\/[\w.-]+/g, (path) => inliner.dataUrl(path) ?? path);

  const whole = JSON.parse(String(inliner.bytesOf('catalog.json'))) as Catalog;
  const components = whole.components
    .map((each) => ({ ...each, stories: each.stories.filter(isChosen) }))
    .filter(({ stories }) => stories.length);
  const catalog: Catalog = {
    ...whole,
    pages: [],
    boards: board && [{ id: board.id, title: board.title }],
    components,
  };
  const data = [
    [packedCatalogFile, JSON.stringify(packCatalog(catalog))],
    ...included.map(({ id }) => [docsFileOf(id), String(inliner.bytesOf(docsFileOf(id)))]),
  ];

  const entry = (name: string): string =>
    JSON.stringify(`./${prebuiltFolder}/${prebuiltEntries()[name]?.file}`);
  const [shellCode, canvasCode] = await Promise.all([
    inliner.script(`import ${entry('shell')};`),
    inliner.script(
      `import * as registry from "./${assetsFolder}/${bundled.entry}"; import ${entry('canvas')}; window.${inlinedRegistry} = registry;`,
    ),
  ]);
  const inline = (code: string): string => `<script type="module">${code}</script>`;
  const scriptHash = `'sha256-${createHash('sha256').update(canvasCode).digest('base64')}'`;
  const options = { contents: generated, registryUrl: '' };
  const inlined: InlinedSite = {
    files: {
      ...Object.fromEntries(data.map(([path, json = '']) => [path, withImages(json)])),
      ...(board && { [boardFileOf(board.id)]: JSON.stringify(board) }),
    },
    canvas: withImages(
      canvasDocument('canvas', { ...options, inline: { html: inline(canvasCode), scriptHash } }),
    ),
    start: formatRoute(
      board && pinsOf(board).length
        ? { view: 'board', id: board.id, params: {} }
        : { view: 'story', id: storyIds[0] ?? '', params: {} },
    ),
  };
  const html = `<script type="application/json" id="${inlinedSiteId}">${jsonInScript(inlined)}</script>\n${inline(shellCode)}`;
  const publicFiles = project.publicFolder ? publishableFiles(project.publicFolder) : [];
  const mentioned = publicFiles.filter(
    (path) => canvasCode.includes(path) || project.config.canvasHead?.includes(path),
  );
  return {
    html: withImages(shellDocument({ ...options, inline: { html } })),
    leftOut: [...inliner.leftOut, ...mentioned].sort(),
  };
}
