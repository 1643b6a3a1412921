import { dirname, extname } from 'node:path';
import { transform, version, type Loader, type TransformOptions } from 'esbuild';
import { getTsconfig } from 'get-tsconfig';
import pLimit from 'p-limit';
import { messageOf, UserError } from '../diagnostics.js';
import type { Cache } from '../files/cache.js';
import { hashOf } from '../files/paths.js';
import { esbuildDiagnostics } from './esbuild-errors.js';

export interface Compiled {
  code: string;
  map: string | null;
}

/** Settings that the project's code and its packages share. */
export const commonOptions = {
  target: 'es2022',
  format: 'esm',
  charset: 'utf8',
  logLevel: 'silent',
} satisfies TransformOptions;

export const processEnv = { 'process.env.NODE_ENV': '"production"', 'process.env': '{}' };

export const minifyOptions = {
  minify: true,
  legalComments: 'eof',
} satisfies TransformOptions;

export const compilablePattern = /\.([cm]?[jt]s|[jt]sx|json)$/;

/** Given a thousand files at once, esbuild holds them all, at a third of a megabyte each. */
const limit = pLimit(32);

type CompilerOptions = Record<string, unknown>;

/** Compiles the project's own files, each by the tsconfig nearest to it. A watching command keeps one. */
export class Compiler {
  private readonly optionsByFolder = new Map<string, CompilerOptions | undefined>();
  private readonly tsconfigCache = new Map<string, unknown>();
  private readonly results = new Map<string, { source: string; compiled: Compiled }>();

  /** With a `cache`, what has not changed since the last build is not compiled or minified again. */
  constructor(
    private readonly sourcemap: boolean,
    private readonly cache?: Cache<string>,
  ) {}

  private async transform(source: string, options: TransformOptions): Promise<Compiled> {
    const key = this.cache ? hashOf(`${version} ${JSON.stringify(options)} ${source}`) : '';
    const cached = this.cache?.get(key);
    if (cached !== undefined) return { code: cached, map: null };
    const { code, map } = await limit(() => transform(source, { ...commonOptions, ...options }));
    this.cache?.set(key, code);
    return { code, map: map || null };
  }

  async minify(code: string): Promise<string> {
    return (await this.transform(code, { ...minifyOptions, define: processEnv })).code;
  }

  /** The linked code that an earlier build has kept under this key. */
  linked(key: string): string | undefined {
    return this.cache?.get(`${version}-${key}`);
  }

  keepLinked(key: string, code: string): string {
    return this.cache?.set(`${version}-${key}`, code) ?? code;
  }

  private optionsFor(file: string, source: string): CompilerOptions {
    const folder = dirname(file);
    try {
      if (!this.optionsByFolder.has(folder)) {
        this.optionsByFolder.set(
          folder,
          getTsconfig(folder, 'tsconfig.json', this.tsconfigCache)?.config.compilerOptions,
        );
      }
    } catch (error) {
      const remedy = 'Mend tsconfig.json, or install the package that it extends.';
      throw new UserError({
        code: 'invalid-tsconfig',
        file,
        message: `Its tsconfig cannot be read: ${messageOf(error)}`,
        remedy,
      });
    }
    // With no tsconfig to say, only standard decorators are written with `accessor`.
    return (
      this.optionsByFolder.get(folder) ?? {
        experimentalDecorators: !/\baccessor\s+[#\w$]+[?!]?\s*[=:;]/.test(source),
        useDefineForClassFields: false,
      }
    );
  }

  async compile(source: string, file: string): Promise<Compiled> {
    const last = this.results.get(file);
    if (last?.source === source) return last.compiled;
    const extension = extname(file).replace(/^\.[cm]?/, '');
    const compilerOptions = extension === 'json' ? {} : this.optionsFor(file, source);
    // esbuild gives experimental decorators to TypeScript only, and JavaScript is TypeScript as well.
    const hasLegacyDecorators =
      extension === 'js' && compilerOptions.experimentalDecorators && /^\s*@\w/m.test(source);
    const compiled = await this.transform(source, {
      loader: hasLegacyDecorators ? 'ts' : (extension as Loader),
      // Some frameworks make the tag from the class's name. Keeping names costs bytes for every function.
      keepNames: extension !== 'json' && /\bclass\b(?!=)/.test(source),
      // With any `define`, esbuild builds its table of globals anew, which takes longer than compiling a file.
      define: source.includes('process') ? processEnv : undefined,
      sourcefile: file,
      sourcemap: this.sourcemap,
      tsconfigRaw: { compilerOptions },
    }).catch((error: unknown) => {
      throw new UserError(...esbuildDiagnostics(error, dirname(file)));
    });
    if (this.sourcemap) this.results.set(file, { source, compiled });
    return compiled;
  }
}
