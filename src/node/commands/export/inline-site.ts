import { readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { lookup } from 'mrmime';
import type { SiteFiles } from '../../base/site-file.js';

/** `new URL("PATH#FRAGMENT", import.meta.url)`. */
const moduleUrl = /new URL\(\s*["`]([^"`#$]+)([^"`$]*)["`],\s*import\.meta\.url\s*\)/g;
/** `url(REFERENCE)` or `@import "REFERENCE"`, unless it is a data URL or a fragment. */
const cssReference = /(?:url\(|@import\s*(?=["']))\s*["']?(?!data:|#)([^"')]+)["']?\)?/g;
const remoteUrl = /(?<=url\(\s*["']?|src=["'])https?:\/\/[^"'()\s`$]+/g;
const quotedMediaPath = /(?<=")media\/[\w.-]+/g;
/** What the bundler puts before the name of a published file or folder. */
const publishedPrefix = /^\.\/(\w{8}\/)?/;

/** Makes a site's files into text that needs no URL, and notes what cannot be. */
export class Inliner {
  readonly leftOut = new Set<string>();

  constructor(private readonly site: SiteFiles) {}

  bytesOf(path: string): Buffer | undefined {
    const file = this.site.get(path)?.();
    if (file === undefined) return undefined;
    return typeof file === 'object' && 'copyOf' in file ? readFileSync(file.copyOf) : Buffer.from(file);
  }

  dataUrl(path: string): string | undefined {
    const bytes = this.bytesOf(path);
    if (!bytes) return undefined;
    const content = extname(path) === '.css' ? Buffer.from(this.withUrls(bytes.toString(), path)) : bytes;
    return `data:${lookup(path) ?? 'application/octet-stream'};base64,${content.toString('base64')}`;
  }

  /** Inlines the pictures that HTML or JSON names in the site's media folder. */
  withMedia(text: string): string {
    return text.replace(quotedMediaPath, (path) => this.dataUrl(path) ?? path);
  }

  private withUrls(css: string, path: string): string {
    return css.replace(cssReference, (whole, reference: string) => {
      const target = reference.startsWith('/')
        ? reference.slice(1)
        : posix.join(posix.dirname(path), reference);
      const inlined = whole.startsWith('url') ? this.dataUrl(target.replace(/[?#].*/, '')) : undefined;
      if (inlined) return `url("${inlined}")`;
      this.leftOut.add(reference);
      return whole;
    });
  }

  private withAssets(code: string, path: string): string {
    for (const [url] of code.matchAll(remoteUrl)) this.leftOut.add(url);
    return code.replace(moduleUrl, (whole, reference: string, fragment: string) => {
      // The canvas's security policy refuses a script from a data URL. A folder has no data URL.
      const isScript = /\.m?js$/.test(reference);
      const inlined = isScript ? undefined : this.dataUrl(posix.join(posix.dirname(path), reference));
      if (inlined) return `new URL(${JSON.stringify(inlined + fragment)})`;
      if (path.startsWith('assets/')) this.leftOut.add(reference.replace(publishedPrefix, ''));
      return whole;
    });
  }

  /** One module with all that `code` imports, dynamic imports included. */
  async script(code: string): Promise<string> {
    const fromSite: Plugin = {
      name: 'tagbook:site',
      setup: (esbuild) => {
        esbuild.onResolve({ filter: /./ }, ({ path, importer }) => {
          const resolved = posix.join(posix.dirname(importer), path);
          if (this.site.has(resolved)) return { path: resolved, namespace: 'site' };
          this.leftOut.add(path);
          return { external: true };
        });
        esbuild.onLoad({ filter: /./, namespace: 'site' }, ({ path }) => ({
          contents: this.withAssets(String(this.bytesOf(path)), path),
        }));
      },
    };
    const { outputFiles } = await build({
      stdin: { contents: code, sourcefile: 'entry.js' },
      bundle: true,
      format: 'esm',
      minify: true,
      keepNames: true,
      define: { 'import.meta.url': '"file:///"' },
      write: false,
      logLevel: 'silent',
      plugins: [fromSite],
    });
    // In HTML, `<!--` in a script can hide its end tag. esbuild has already escaped `</script`.
    return (outputFiles[0]?.text ?? '').replaceAll('<!--', '\\x3C!--');
  }
}
