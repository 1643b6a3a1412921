import { readFileSync } from 'node:fs';
import { extname, posix } from 'node:path';
import { build, type Plugin } from 'esbuild';
import { lookup } from 'mrmime';
import type { SiteFiles } from '../../base/site-file.js';

const moduleUrl = /new URL\(\s*["`]([^"`#$]+)([^"`$]*)["`],\s*import\.meta\.url\s*\)/g;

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
    const content =
      bytes && extname(path) === '.css' ? Buffer.from(this.withUrls(bytes.toString(), path)) : bytes;
    return (
      content && `data:${lookup(path) ?? 'application/octet-stream'};base64,${content.toString('base64')}`
    );
  }

  private withUrls(css: string, path: string): string {
    return css.replace(
      /(?:url\(|@import\s*(?=["']))\s*["']?(?!data:|#)([^"')]+)["']?\)?/g,
      (whole, reference: string) => {
        const target = reference.startsWith('/')
          ? reference.slice(1)
          : posix.join(posix.dirname(path), reference);
        const inlined = whole.startsWith('url') && this.dataUrl(target.replace(/[?#].*/, ''));
        if (!inlined) this.leftOut.add(reference);
        return inlined ? `url("${inlined}")` : whole;
      },
    );
  }

  private withAssets(code: string, path: string): string {
    for (const [url] of code.matchAll(/(?<=url\(\s*["']?|src=["'])https?:\/\/[^"'()\s`$]+/g))
      this.leftOut.add(url);
    return code.replace(moduleUrl, (whole, reference: string, fragment: string) => {
      // A script is loaded by its URL, which the policy would refuse; a folder is read by paths made at run time.
      const inlined = !/\.m?js$/.test(reference) && this.dataUrl(posix.join(posix.dirname(path), reference));
      if (!inlined && path.startsWith('assets/')) this.leftOut.add(reference.replace(/^\.\/(\w{8}\/)?/, ''));
      return inlined ? `new URL(${JSON.stringify(inlined + fragment)})` : whole;
    });
  }

  /** One module with all that `code` imports, on demand too. */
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
    // esbuild escapes `</script`. An opened comment would hide the real end of the element.
    return (outputFiles[0]?.text ?? '').replaceAll('<!--', '\\x3C!--');
  }
}
