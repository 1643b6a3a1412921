import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { globSync } from 'tinyglobby';
import { UserError } from '../diagnostics.js';
import { findPackage, splitSpecifier } from '../files/packages.js';
import { hashOf, isFile, isFolder, isInside, isInstalled } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { literal } from '../generate/code.js';
import { esbuildDiagnostics } from './esbuild-errors.js';

/** A file of the site: its bytes, or the path that they are copied from. */
export type SiteFile = string | Uint8Array | { copyOf: string };

const binaryExtensions = [
  'png',
  'jpg',
  'jpeg',
  'gif',
  'webp',
  'avif',
  'svg',
  'ico',
  'woff',
  'woff2',
  'ttf',
  'otf',
  'eot',
  'mp3',
  'mp4',
  'webm',
  'wasm',
];
const urlExpression = /new URL\(\s*(['"`])([^'"`$\n]+)\1\s*,\s*import\.meta\.url\s*\)/g;

export const assetPattern = new RegExp(
  `\\.(css|html|txt|md|${binaryExtensions.join('|')})$|\\?(raw|inline|url|global)$`,
);

export function splitQuery(id: string): { path: string; query: string } {
  const [, path = id, query = ''] = /^(.*)\?(raw|inline|url|global)$/s.exec(id) ?? [];
  return { path, query };
}

/** `import './a.css'` means the document; `import sheet from './a.css'` means a shadow root. */
export function importsForEffect(importerCode: string, specifier: string): boolean {
  const pattern = specifier.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
  return specifier.endsWith('.css') && new RegExp(`import\\s*\\(?\\s*['"]${pattern}['"]`).test(importerCode);
}

/** The files under a folder that may be published: no dotfiles, no packages, nothing behind a link. */
export function publishableFiles(folder: string): string[] {
  return globSync('**', { cwd: folder, ignore: ['**/node_modules/**'], followSymbolicLinks: false }).sort();
}

function safeName(name: string): string {
  return name.replace(/[^\w.-]/g, '_').replace(/^\./, '_');
}

/** Leaves URLs from the site's root as they are, and those of a font or an image that a package does not ship. */
const leaveUrls: Plugin = {
  name: 'tagbook:leave-urls',
  setup(esbuild) {
    // Not `external: ['/*']`, which esbuild also tries on every resolved path.
    esbuild.onResolve({ filter: /./ }, ({ path, kind, resolveDir }) => {
      const isMissing =
        kind === 'url-token' &&
        isInstalled(resolveDir) &&
        !isFile(resolve(resolveDir, path.replace(/[?#].*/, '')));
      return path.startsWith('/') || isMissing ? { path, external: true } : undefined;
    });
  },
};

/** Turns stylesheets, images and other files into modules, the same way for the project and for its packages. */
export class Assets {
  /** By path in the assets folder. */
  readonly files = new Map<string, SiteFile>();
  readonly inputs = new Set<string>();

  private add(path: string, content: string | Uint8Array): string {
    const name = safeName(`${basename(path, extname(path))}-${hashOf(content).slice(0, 8)}${extname(path)}`);
    this.files.set(name, content);
    return name;
  }

  private addFile(path: string): string {
    this.inputs.add(path);
    return this.add(path, readFileSync(path));
  }

  /** It keeps its name, because libraries append paths such as `assets/icons/…` to the folder above. */
  private addFolder(path: string): string {
    const files = publishableFiles(path);
    const name = `${hashOf(files.join()).slice(0, 8)}/${safeName(basename(path))}/`;
    for (const file of files) this.files.set(name + file, { copyOf: join(path, file) });
    return name;
  }

  /** Publishes the file or folder that each `new URL('…', import.meta.url)` names. */
  rewriteUrls(code: string, importer: string): string {
    return code.replace(urlExpression, (expression, _, reference: string) => {
      const { name, subpath } = splitSpecifier(reference);
      const packageFolder = reference.startsWith('.') ? undefined : findPackage(name, dirname(importer));
      const path =
        packageFolder && subpath ? join(packageFolder, subpath) : resolve(dirname(importer), reference);
      // A folder that holds the module itself is being used as a base, and would be the whole project.
      const isAssetFolder = isFolder(path) && !isInside(path, importer);
      const isPublishable = !reference.startsWith('/') && !basename(path).startsWith('.');
      const published =
        isPublishable && (isFile(path) ? this.addFile(path) : isAssetFolder && this.addFolder(path));
      return published ? `new URL(${literal(`./${published}`)}, import.meta.url)` : expression;
    });
  }

  /** With its `@import`s resolved. A sheet for a shadow root has no URL of its own, so its images are inlined. */
  private async stylesheet(path: string, isLinked: boolean): Promise<string> {
    const folder = dirname(path);
    const { outputFiles, metafile } = await build({
      stdin: { contents: readText(path), loader: 'css', resolveDir: folder, sourcefile: basename(path) },
      absWorkingDir: folder,
      outdir: 'out',
      bundle: true,
      minifyWhitespace: true,
      plugins: [leaveUrls],
      loader: Object.fromEntries(binaryExtensions.map((end) => [`.${end}`, isLinked ? 'file' : 'dataurl'])),
      write: false,
      metafile: true,
      logLevel: 'silent',
    }).catch((error: unknown) => {
      throw new UserError(...esbuildDiagnostics(error, folder));
    });
    for (const input of Object.keys(metafile.inputs)) this.inputs.add(resolve(folder, input));
    for (const file of outputFiles)
      if (!file.path.endsWith('.css')) this.files.set(basename(file.path), file.contents);
    return outputFiles.find((file) => file.path.endsWith('.css'))?.text ?? '';
  }

  async moduleFor(id: string): Promise<string> {
    const { path, query } = splitQuery(id);
    const url = (name: string): string => `new URL(${literal(`./${name}`)}, import.meta.url).href`;
    this.inputs.add(path);
    if (query === 'raw' || (!query && /\.(html|txt|md)$/.test(path)))
      return `export default ${literal(readText(path))};`;
    if (!path.endsWith('.css')) return `export default ${url(this.addFile(path))};`;
    const css = await this.stylesheet(path, query === 'global' || query === 'url');
    if (query === 'inline') return `export default ${literal(css)};`;
    if (query === 'url') return `export default ${url(this.add(path, css))};`;
    if (query === 'global') {
      // The canvas waits for links with this attribute before it says `ready`.
      return `const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: ${url(this.add(path, css))} });
link.toggleAttribute("data-tagbook-loading");
link.onload = link.onerror = () => link.removeAttribute("data-tagbook-loading");
document.head.append(link);
export {};`;
    }
    return `const css = ${literal(css)};
const sheet = new CSSStyleSheet();
sheet.replaceSync(css);
sheet.toString = () => css;
export default sheet;`;
  }
}
