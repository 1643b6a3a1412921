import { createHash } from 'node:crypto';
import { packedCatalogFile } from '../../model/packed-catalog.js';
import { prebuiltFolder } from '../../model/registry.js';
import { slugOf } from '../../model/storybook-ids.js';
import { escapeHtml } from '../base/escape.js';
import { prebuiltEntries, preloadScript } from '../base/own-package.js';
import type { SiteFiles } from '../base/site-file.js';
import { brandingOf } from '../project/branding.js';
import type { Project } from '../project/project.js';
import type { Contents } from '../read/contents.js';

export interface DocumentOptions {
  contents: Pick<Contents, 'project' | 'components' | 'storybook'>;
  registryUrl: string;
  /** Prebuilt entries to run on every page, besides its own. */
  extraEntries?: string[];
  /** The site lists each component's scripts. */
  hasPreloadLists?: boolean;
  /** For an exported file: these scripts in place of those with URLs, and the hash by which the policy allows them. */
  inline?: { html: string; scriptHash?: string };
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
function policyOf(
  { project, components, storybook }: DocumentOptions['contents'],
  scriptHash?: string,
): string | false {
  const handlers = components
    .flatMap(({ storyFile, stories }) => [storyFile, ...stories.map(({ fence }) => fence)])
    .flatMap((each) => each?.handlers ?? []);
  const hashes = [...new Set([...handlers, ...(storybook?.scripts ?? [])])].map(
    (code) => `'sha256-${createHash('sha256').update(code).digest('base64')}'`,
  );
  const added = project.config.scriptSources ?? [];
  // A browser ignores 'unsafe-inline' beside a hash.
  const authored = hashes.length && !added.includes("'unsafe-inline'") ? ["'unsafe-hashes'", ...hashes] : [];
  const sources = ["'self'", "'wasm-unsafe-eval'", ...authored, ...added].join(' ');
  const standard = `script-src ${sources}; worker-src 'self' blob:; object-src 'none'; base-uri 'none'`;
  const policy = project.config.contentSecurityPolicy ?? standard;
  return policy && scriptHash ? policy.replace(/\b(script|default)-src\b/g, `$& ${scriptHash}`) : policy;
}

const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 24"><rect width="24" height="24" rx="6" fill="#4f46e5"/><path d="m10 8-4 4 4 4m4-8 4 4-4 4" fill="none" stroke="#fff" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>',
)}`;

function head(title: string, favicon: string): string {
  return `<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="${favicon}">`;
}

/** How the ids of Storybook's docs entries end, by which its links are told from those of stories. */
function docsNameAttribute({ project: { storybook } }: DocumentOptions['contents']): string {
  return storybook ? ` data-docs-name="${escapeHtml(slugOf(storybook.docsName))}"` : '';
}

/** In a layer, so that any rule of the user's wins. */
const canvasStyles = `@layer tagbook {
  html { background: Canvas; font-family: system-ui, sans-serif }
  body { display: grid; min-height: 100vh; margin: 0; grid-template-columns: minmax(0, 1fr); align-content: center }
  main:has(> #tagbook-stage), body > main { display: block; padding: 24px }
  #tagbook-stage { max-width: 100%; margin: 0 auto }
  #tagbook-stage:not([data-width]) { opacity: 0 }
  #tagbook-stage[data-width="fit"] { width: fit-content }
  #tagbook-stage[data-width="fill"] { width: 40rem }
}`;

export function canvasDocument(
  entry: string,
  { contents, registryUrl, extraEntries = [], hasPreloadLists, inline }: DocumentOptions,
): string {
  const policy = policyOf(contents, inline?.scriptHash);
  const accent = accentStyle(contents.project);
  const setup = contents.storybook?.setup;
  // Without any icon a browser would ask the host for one.
  const favicon = brandingOf(contents.project).favicon ?? 'data:,';
  const registry = `<link id="tagbook-registry" rel="modulepreload" href="${escapeHtml(registryUrl)}">`;
  // It stands before the policy, which would need its hash, and beside a hash a browser ignores 'unsafe-inline'.
  const preload = hasPreloadLists ? `\n<script>${preloadScript()}</script>` : '';
  return `<!doctype html>
<html lang="en" data-status="loading"${docsNameAttribute(contents)}>
<head>
<meta charset="utf-8">
${head(contents.project.title, favicon)}${preload}
${policy ? `<meta http-equiv="Content-Security-Policy" content="${escapeHtml(policy)}">` : ''}
<style id="tagbook-layout">${canvasStyles.replace(/\s*([{};,>])\s*|(?<=:) /g, '$1')}</style>${accent && `<style>${accent}</style>`}
${setup?.head ?? ''}${inline?.html ?? `${registry}\n${scripts([...extraEntries, entry])}`}
${contents.project.config.canvasHead ?? ''}
</head>
<body>${setup?.body ?? ''}<main><div id="tagbook-stage"></div><div id="tagbook-messages"></div></main></body>
</html>
`;
}

/** Some hosts redirect `/folder/index.html` to `/folder`, from where every relative URL would miss. */
const restoreSlash = `/(\\/|\\/index|\\.html)$/.test(location.pathname) || history.replaceState(null, "", location.pathname + "/" + location.search + location.hash)`;

/** Whatever its hue, the accent is kept dark enough to read on light surfaces, and light enough on dark ones. */
function accentStyle({ config: { accent } }: Project): string {
  const shade = (lightness: string): string => `oklch(from ${accent} ${lightness} c h)`;
  const shades = `light-dark(${shade('min(l, 0.48)')}, ${shade('max(l, 0.78)')})`;
  // A browser that cannot work the shades out takes the accent as it is.
  return accent
    ? ` html { --tagbook-accent: ${accent}; } @supports (color: ${shades}) { html { --tagbook-accent: ${shades} } }`
    : '';
}

/** What the visitor has chosen, applied before the first paint. */
const applyChoices = `try{let{style}=document.documentElement,size=localStorage["tagbook:nav-size"];style.colorScheme=localStorage["tagbook:appearance"]??"";size&&style.setProperty("--nav-size",size+"px")}catch{}`;

/** Has the catalog on its way while the shell's script is. The options are those of `fetchJson`. */
const fetchCatalog = `tagbookCatalog=fetch("${packedCatalogFile}",{cache:"no-cache"})`;

function preloadAroundCanvas(): string {
  const { file, imports = [] } = prebuiltEntries().canvas ?? {};
  const paths = [...imports, file].map((name) => `${prebuiltFolder}/${name}`);
  return `<script data-also="${paths.join(' ')}">${preloadScript()}</script>`;
}

/** The shell lays itself out unseen, behind the text that the file has. */
const shellLayout = `html { color-scheme: light dark } html, body { margin: 0 } tagbook-page + tagbook-shell { position: fixed; inset: 0; visibility: hidden } .routed tagbook-page { display: none }`;

/** The part of a page that needs no script. */
export interface PageParts {
  head: string;
  body: string;
}

interface DocumentParts {
  title?: string;
  /** Comes before any URL. */
  start?: string;
  /** The stylesheets and scripts. */
  resources: string;
  body: string;
}

/** The documents that the shell runs in. */
export class ShellDocuments {
  private readonly icon: string;
  private readonly stylesheet: string;
  private readonly pageScripts: string;

  constructor(private readonly options: DocumentOptions) {
    const { contents, extraEntries = [] } = options;
    this.icon = brandingOf(contents.project).favicon ?? icon;
    this.stylesheet = `<link id="tagbook-page-styles" rel="stylesheet" href="${prebuiltFolder}/${prebuiltEntries()['page-styles']?.file}">`;
    // A page's text needs no script, so its stylesheet goes first.
    this.pageScripts = scripts([...extraEntries, 'page']).replaceAll('.js">', '.js" fetchpriority="low">');
  }

  /** Without `page`, the home page is the shell alone. */
  home(page?: PageParts): string {
    const { contents, extraEntries = [], hasPreloadLists, inline } = this.options;
    const linkEntries = contents.project.storybook ? ['storybook-links'] : [];
    // Every link to a story opens this file too, and then needs neither its text nor its stylesheet.
    const styles = `<script>/^#\\/./.test(location.hash) || /[?&](path|id)=/.test(location.search) ? document.documentElement.className = "routed" : document.write('${this.stylesheet}')</script><noscript>${this.stylesheet}</noscript>`;
    const code = inline?.html ?? scripts([...extraEntries, ...linkEntries, 'shell']);
    const noScript = page ? '' : '<noscript>This catalog needs JavaScript.</noscript>';
    const preload = hasPreloadLists ? preloadAroundCanvas() : '';
    return this.document({
      start: inline ? '' : `<script>${restoreSlash};${applyChoices}${fetchCatalog}</script>${preload}`,
      resources: page ? `${page.head}\n${styles}\n${code}` : code,
      body: `${page?.body ?? ''}<tagbook-shell></tagbook-shell>${noScript}`,
    });
  }

  /** `route` is for a page that the shell cannot find by its address. */
  page(title: string, { head, body }: PageParts, route?: string): string {
    const toRoute = route
      ? `<script>location.replace("index.html${route.replace(/["<\\]/g, encodeURIComponent)}")</script>`
      : '';
    return this.document({
      title,
      start: `<script>${restoreSlash};${applyChoices}</script><base href="../../">${toRoute}`,
      resources: `${head}\n${this.stylesheet}\n${this.pageScripts}`,
      body: `${body}<tagbook-shell></tagbook-shell>`,
    });
  }

  /** The list of all pages has no shell. */
  list(title: string, { head, body }: PageParts): string {
    const start = `<script>${restoreSlash};${applyChoices}</script><base href="../">`;
    return this.document({ title, start, resources: `${head}\n${this.stylesheet}`, body });
  }

  private document({ title, start = '', resources, body }: DocumentParts): string {
    const { contents } = this.options;
    const { project } = contents;
    return `<!doctype html>
<html lang="en"${docsNameAttribute(contents)}>
<head>
<meta charset="utf-8">
${start}
${head(title ?? project.title, this.icon)}
<style>${shellLayout}${accentStyle(project)}</style>
${resources}
${project.config.head ?? ''}
</head>
<body>${body}</body>
</html>
`;
  }
}

export function shellDocument(options: DocumentOptions): string {
  return new ShellDocuments(options).home();
}

/** The documents that stories run in, by path. */
export function frameDocuments(options: DocumentOptions): SiteFiles {
  const frames: SiteFiles = new Map([
    ['canvas.html', () => canvasDocument('canvas', options)],
    // An embed is a guest in another's page, and has no bytes to spare for the script and a list.
    ['embed.html', () => canvasDocument('embed', { ...options, hasPreloadLists: false })],
  ]);
  if (options.contents.storybook) frames.set('iframe.html', () => canvasDocument('storybook-frame', options));
  return frames;
}
