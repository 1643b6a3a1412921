import { dirname, extname } from 'node:path';
import { transform, version, type TransformOptions } from 'esbuild';
import pLimit from 'p-limit';
import type { Cache } from '../base/cache.js';
import { UserError } from '../base/diagnostics.js';
import { esbuildDiagnostics } from '../base/esbuild-errors.js';
import { hashOf, isInstalled } from '../base/paths.js';
import { Tsconfigs } from '../base/tsconfig.js';
import type { Constants } from '../project/toolchain/constants.js';
import { compileWithOxc, type Compiled, type CompilerOptions } from './oxc.js';

interface Language {
  loader: 'js' | 'jsx' | 'ts' | 'tsx';
  compilerOptions: CompilerOptions;
}

/** Given a thousand files at once, esbuild holds them all, at a third of a megabyte each. */
const limit = pLimit(32);

const decoratorPattern = /(^|[{};]|\bexport)\s*@[\w$]/m;
const accessorPattern = /\baccessor\s+[#\w$]+[?!]?\s*[=:;]/;
/** esbuild puts an underscore before the name of a class that refers to itself. */
const renamedClassPattern = /\bclass _/;

export function hasDecorators(source: string): boolean {
  return decoratorPattern.test(source);
}

/** What code that reads the constant must contain: `process.env` for `process.env.NODE_ENV`. */
export function stemOfConstant(name: string): string {
  return name.split('.', 2).join('.');
}

/** With any constant, esbuild builds its table of globals anew, which takes longer than compiling a file. */
export function constantsIn(source: string, constants: Constants): Constants | undefined {
  const used = Object.entries(constants).filter(([name]) => source.includes(stemOfConstant(name)));
  return used.length ? Object.fromEntries(used) : undefined;
}

/**
 * Compiles files one at a time, each by its tsconfig. Oxc does it, in a twentieth of esbuild's time, and leaves JSX and
 * what it cannot finish to esbuild, which also words the errors. A watching command keeps one.
 */
export class Compiler {
  private readonly tsconfigs = new Tsconfigs();
  private readonly lastResults = new Map<string, { key: string; compiled: Compiled }>();

  /** With a `cache`, esbuild does not compile again what has not changed since the last build. */
  constructor(
    private readonly sourcemap: boolean,
    private readonly cache?: Cache<string>,
  ) {}

  /** To JavaScript that a browser runs. With `preserve`, JSX is left for another compiler. */
  async compile(source: string, file: string, constants: Constants, jsx?: 'preserve'): Promise<Compiled> {
    const extension = extname(file).replace(/^\.[cm]?/, '');
    if (extension === 'json') return this.transform(source, file, { loader: 'json', format: 'esm' });
    const { loader, compilerOptions } = this.languageOf(source, file, extension);
    const define = constantsIn(source, constants);
    if (loader === 'js' || loader === 'ts') {
      const { sourcemap } = this;
      const byOxc = compileWithOxc(source, file, { language: loader, compilerOptions, define, sourcemap });
      if (byOxc) return byOxc;
    }
    const tsconfigRaw = { compilerOptions } as TransformOptions['tsconfigRaw'];
    const options: TransformOptions = { loader, tsconfigRaw, target: 'es2022', define, jsx };
    const compiled = await this.transform(source, file, options);
    // Some frameworks make the tag from the class's name. Names are kept only where one has changed, because that puts
    // a helper call into every function, which fails in a worker that is made from a function's text.
    const hasRenamedClass = renamedClassPattern.test(compiled.code) && !renamedClassPattern.test(source);
    return hasRenamedClass ? this.transform(source, file, { ...options, keepNames: true }) : compiled;
  }

  /** Changes nothing else in a module that is JavaScript already. */
  writeConstants(code: string, file: string, define: Constants): Promise<Compiled> {
    return this.transform(code, file, { define });
  }

  async minifyCss(css: string, file: string): Promise<string> {
    const options: TransformOptions = { loader: 'css', minifyWhitespace: true, sourcemap: false };
    const { code } = await this.transform(css, file, options);
    return code;
  }

  private async transform(source: string, file: string, options: TransformOptions): Promise<Compiled> {
    const settings = `${file} ${JSON.stringify(options)}`;
    const key = hashOf(`${version} ${settings} ${source}`);
    const last = this.lastResults.get(settings);
    if (last?.key === key) return last.compiled;
    const cached = this.cache?.get(key);
    if (cached !== undefined) return { code: cached, map: null };

    const common = {
      sourcefile: file,
      sourcemap: this.sourcemap,
      charset: 'utf8',
      logLevel: 'silent',
    } as const;
    const { code, map } = await limit(() => transform(source, { ...common, ...options })).catch(
      (error: unknown) => {
        throw new UserError(...esbuildDiagnostics(error, dirname(file)));
      },
    );
    const compiled = { code, map: map || null };
    this.cache?.set(key, code);
    if (this.sourcemap) this.lastResults.set(settings, { key, compiled });
    return compiled;
  }

  private languageOf(source: string, file: string, extension: string): Language {
    const compilerOptions = this.compilerOptionsFor(file, source);
    if (extension === 'ts' || extension === 'tsx' || extension === 'jsx') {
      return { loader: extension, compilerOptions };
    }
    // Experimental decorators are compiled only in TypeScript, so JavaScript that has them is read as that.
    const loader = compilerOptions.experimentalDecorators && hasDecorators(source) ? 'ts' : 'js';
    // Unlike in TypeScript, an import whose names are not used must still run.
    return { loader, compilerOptions: { ...compilerOptions, verbatimModuleSyntax: true } };
  }

  private compilerOptionsFor(file: string, source: string): CompilerOptions {
    if (isInstalled(file)) return {};
    const tsconfig = this.tsconfigs.of(file);
    if (tsconfig) return tsconfig.compilerOptions;
    // Without a tsconfig, decorators are taken to be standard ones if the file uses `accessor`.
    return { experimentalDecorators: !accessorPattern.test(source), useDefineForClassFields: false };
  }
}
