import { createHash } from 'node:crypto';
import { prebuiltFolder } from '../../model/registry.js';
import { prebuiltEntries } from '../files/own-package.js';
import type { Contents } from '../pipeline.js';

export interface DocumentOptions {
  contents: Pick<Contents, 'project' | 'components'>;
  registryUrl: string;
  /** Prebuilt entries to run on every page, besides its own. */
  extraEntries?: string[];
}

function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

function scripts(names: string[]): string {
  const entries = prebuiltEntries();
  const tags = names.flatMap((name) => [
    ...(entries[name]?.imports ?? []).map(
      (file) => `<link rel="modulepreload" href="${prebuiltFolder}/${file}">`,
    ),
    `<script type="module" src="${prebuiltFolder}/${entries[name]?.file}"></script>`,
  ]);
  return [...new Set(tags)].join('\n');
}

/** Scripts come from the site alone, so markup or a URL that a link smuggles into an element cannot run. */
function policyOf({ project, components }: DocumentOptions['contents']): string | false {
  const handlers = new Set(components.flatMap(({ storyFile }) => storyFile?.handlers ?? []));
  const hashes = [...handlers].map(
    (code) => ` 'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  const ownHandlers = hashes.length ? ` 'unsafe-hashes'${hashes.join('')}` : '';
  const standard = `script-src 'self' 'wasm-unsafe-eval'${ownHandlers}; worker-src 'self' blob:; object-src 'none'; base-uri 'none'`;
  return project.config.contentSecurityPolicy ?? standard;
}

const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6" fill="#4f46e5"/><path d="m10 8-4 4 4 4m4-8 4 4-4 4" fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>',
)}`;

function head(title: string): string {
  return `<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${icon}">`;
}

/** In a layer, so that any rule of the user's wins. */
const canvasStyles = `@layer tagbook {
  html { background: Canvas; font-family: system-ui, sans-serif }
  body { display: grid; min-height: 100vh; margin: 0; grid-template-columns: minmax(0, 1fr); align-content: center }
  main { display: block; padding: 24px }
  #tagbook-stage { max-width: 100%; margin: 0 auto }
  #tagbook-stage:not([data-width]) { opacity: 0 }
  #tagbook-stage[data-width="fit"] { width: fit-content }
  #tagbook-stage[data-width="fill"] { width: 40rem }
}`;

export function canvasDocument(
  entry: string,
  { contents, registryUrl, extraEntries = [] }: DocumentOptions,
): string {
  const policy = policyOf(contents);
  return `<!doctype html>
<html lang="en" data-status="loading">
<head>
${head(contents.project.title)}
${policy ? `<meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">` : ''}
<style>${canvasStyles}</style>
<link id="tagbook-registry" rel="modulepreload" href="${escapeHtml(registryUrl)}">
${scripts([...extraEntries, entry])}
</head>
<body><main><div id="tagbook-stage"></div><div id="tagbook-messages"></div></main></body>
</html>
`;
}

/** Some hosts redirect `/folder/index.html` to `/folder`, from where every relative URL would miss. */
const restoreSlash = `/(\\/|\\/index|\\.html)$/.test(location.pathname) || history.replaceState(null, "", location.pathname + "/" + location.search + location.hash)`;

function shellDocument({ contents, extraEntries = [] }: DocumentOptions): string {
  return `<!doctype html>
<html lang="en">
<head>
${head(contents.project.title)}
<script>${restoreSlash}</script>
<style>html { color-scheme: light dark } html, body { height: 100%; margin: 0 }</style>
${scripts([...extraEntries, 'shell'])}
</head>
<body><tagbook-shell></tagbook-shell><noscript>This catalog needs JavaScript.</noscript></body>
</html>
`;
}

export function documents(options: DocumentOptions): Map<string, string> {
  return new Map([
    ['index.html', shellDocument(options)],
    ['canvas.html', canvasDocument('canvas', options)],
    ['embed.html', canvasDocument('embed', options)],
  ]);
}
