import { readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { lookup } from 'mrmime';
import type { CssSyntaxError, Plugin, Result } from 'postcss';
import { messageOf, UserError } from '../../base/diagnostics.js';
import { isFile, isInstalled } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { Resolver } from '../../base/resolver.js';
import { explainUnresolved } from '../../base/unresolved.js';
import { preprocessor, type Preprocessed } from '../../project/toolchain/preprocess.js';
import type { Job } from '../job.js';
import { postcssConfigs, type PostcssConfig } from './postcss-config.js';

/** A sheet for a shadow root has no URL of its own, so its images are `inline`. A `linked` one's lie beside it. */
type Use = 'inline' | 'linked';

const urlFunction = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^'")\s]+))\s*\)/gi;
/** Captures a URL's path and its fragment, and skips its query. */
const pathAndFragment = /^([^?#]*)[^#]*(.*)$/;
/** From the site's root, on another host, in the document, or no file at all. */
const notALocalFile = /^([/#]|[a-z][\w+.-]*:|var\(|$)/i;

export function dataUrlOf(file: string): string {
  return `data:${lookup(file) ?? 'application/octet-stream'};base64,${readFileSync(file).toString('base64')}`;
}

/** Compiles stylesheets where there is no Vite to: Sass or Less, then `@import`, PostCSS and `url()`. */
export class Stylesheets {
  private readonly resolver: Resolver;
  private readonly preprocess: (file: string) => Promise<Preprocessed>;
  private readonly configOf: (file: string) => Promise<PostcssConfig>;

  constructor(private readonly job: Job) {
    const { root, aliases } = job.project;
    this.resolver = new Resolver('css', aliases);
    this.preprocess = preprocessor(root, aliases);
    this.configOf = postcssConfigs(root);
  }

  async compile(file: string, use: Use): Promise<string> {
    const { assets, compiler } = this.job;
    const { css, inputs } = await this.preprocess(file);
    // A package's stylesheet has been through its own build.
    const config = isInstalled(file) ? { plugins: [] } : await this.configOf(file);
    for (const input of [file, ...inputs]) assets.inputs.add(input);
    if (config.file) assets.inputs.add(config.file);
    const hasWork = config.plugins.length > 0 || /@import|url\(/i.test(css);
    const processed = hasWork ? await this.postcss(css, file, config, this.urls(use, inputs)) : css;
    return compiler.minifyCss(processed, file);
  }

  private async postcss(css: string, file: string, config: PostcssConfig, urls: Plugin): Promise<string> {
    const { default: postcss } = await import('postcss');
    const { default: atImport } = await import('postcss-import');
    const imports = atImport({
      filter: (path) => !notALocalFile.test(path),
      resolve: (path, folder, _, rule?: { source?: { input: { file?: string } } }) =>
        this.importedFile(path, rule?.source?.input.file ?? join(folder, 'importer.css')),
      load: async (path) => (await this.preprocess(path)).css,
    });
    try {
      const result = await postcss([imports, ...config.plugins, urls]).process(css, {
        ...config.options,
        from: file,
        map: false,
      });
      this.noteInputs(result);
      return result.css;
    } catch (error) {
      if (error instanceof UserError) throw error;
      const {
        reason = messageOf(error),
        file: where = file,
        line,
        column,
      } = error as Partial<CssSyntaxError>;
      const remedy = 'Mend the stylesheet at this place, or the PostCSS config.';
      throw new UserError({ code: 'compile-error', file: where, line, column, message: reason, remedy });
    }
  }

  private noteInputs({ messages }: Result): void {
    for (const { type, file, dir } of messages) {
      if (type === 'dependency') this.job.assets.inputs.add(String(file));
      if (type === 'dir-dependency') this.job.assets.folders.add(String(dir));
    }
  }

  /** In CSS a bare name is a file beside the importer, before it is a package. */
  private importedFile(path: string, importer: string): string {
    const file =
      this.resolver.resolve(`./${path}`, importer) ?? this.resolver.resolve(path.replace(/^~/, ''), importer);
    if (!file) throw new UserError(explainUnresolved(path, importer));
    return file;
  }

  /** Gives the URL that the file is published by. Sass leaves a partial's URLs as written, so `partials` are bases too. */
  private publish(reference: string, stylesheet: string, partials: string[], use: Use): string | undefined {
    const { assets } = this.job;
    const [, path = '', fragment = ''] = pathAndFragment.exec(reference) ?? [];
    const beside = [stylesheet, ...partials].map((base) => resolve(dirname(base), decodeURI(path)));
    const file = beside.find(isFile) ?? this.resolver.resolve(path.replace(/^~/, ''), stylesheet);
    if (!file) {
      this.warnOfMissing(path, stylesheet);
      return undefined;
    }
    assets.inputs.add(file);
    const url = use === 'inline' ? dataUrlOf(file) : `./${assets.addFile(file)}`;
    return url + fragment;
  }

  private warnOfMissing(path: string, stylesheet: string): void {
    if (isInstalled(stylesheet)) return;
    this.job.warnings.push({
      code: 'missing-asset',
      ...placeOf(stylesheet, path),
      message: `"${path}" cannot be found, so its URL is left as it is.`,
      remedy: 'Correct the path.',
    });
  }

  /** A PostCSS plugin that points each `url()` at its published file. */
  private urls(use: Use, partials: string[]): Plugin {
    const rewrite = (value: string, stylesheet: string): string =>
      value.replace(urlFunction, (whole, doubleQuoted?: string, singleQuoted?: string, unquoted?: string) => {
        const reference = doubleQuoted ?? singleQuoted ?? unquoted;
        if (!reference || notALocalFile.test(reference)) return whole;
        const url = this.publish(reference, stylesheet, partials, use);
        return url ? `url(${url})` : whole;
      });
    return {
      postcssPlugin: 'tagbook:urls',
      OnceExit(root) {
        root.walkDecls((declaration) => {
          const stylesheet = declaration.source?.input.file ?? root.source?.input.file ?? '';
          declaration.value = rewrite(declaration.value, stylesheet);
        });
      },
    };
  }
}
