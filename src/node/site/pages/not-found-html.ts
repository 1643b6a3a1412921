import { escapeHtml } from '../../base/escape.js';
import type { Project } from '../../project/project.js';

/**
 * A host answers with this file at any depth, so it can name no other by a relative URL. It looks for the catalog in the
 * folders above it. For a page that is gone, the catalog then offers the nearest ones.
 */
const findCatalog = `(async () => {
  const folders = location.pathname.split('/');
  for (let depth = folders.length - 1; depth > 0; depth--) {
    const root = location.origin + folders.slice(0, depth).join('/') + '/';
    const catalog = await fetch(root + 'catalog.json').then((answer) => answer.ok && answer.json()).catch(() => {});
    if (catalog?.generator !== 'tagbook') continue;
    const [folder, id] = folders.slice(depth);
    if (folder === 'docs' && id && ![...catalog.pages, ...catalog.components].some((each) => encodeURIComponent(each.id) === id))
      location.replace(root + 'index.html#/docs/' + id);
    document.querySelector('a').href = root + 'index.html';
    return;
  }
})()`;

export function notFoundDocument({ title, config }: Project): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>Nothing here · ${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>html { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif } main { margin-top: 30vh; text-align: center } h1 { font-size: 18px }</style>
</head>
<body><main><h1>Nothing here</h1><p>This page may have been renamed or removed.</p><p><a href="${escapeHtml(config.url ?? '/')}">Go to ${escapeHtml(title)}</a></p></main>
<script>${findCatalog}</script></body>
</html>
`;
}
