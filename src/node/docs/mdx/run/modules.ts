import { basename, extname } from 'node:path';
import { compileFunction, type Context } from 'node:vm';
import type { Cache } from '../../../base/cache.js';
import type { Place } from '../../../base/diagnostics.js';
import { hashOf, stylesheetPattern } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import type { Resolver } from '../../../base/resolver.js';
import { addMedia } from '../../../base/site-file.js';
import type { DocsScope } from '../../scope.js';
import { compileMdx, providerModule, type Compiled } from './compile-mdx.js';
import { compileScript, constantGuard, importMeta } from './compile-script.js';
import { lazyExports } from './lazy-exports.js';
import { reactModule, type Props } from './react.js';
import { expressionGuard } from './remark-plugins.js';
import { makeSandbox } from './sandbox.js';
import { reasonOf, unavailable } from './unavailable.js';

/** What the modules of one page are run with. */
export interface ModuleHost {
  scope: DocsScope;
  resolver: Resolver;
  cache: Cache<Compiled>;
  /** The exports of Storybook's package of blocks. */
  blocks: Props;
  /** What stands for a story file's exports, if the file is one. */
  storyModule(file: string): Props | undefined;
  onFailedExpression(reason: string, place: Place): void;
}

const blocksPackage = /^@storybook\/(blocks|addon-docs(\/blocks)?)$/;
const reactPackage = /^react(\/jsx(-dev)?-runtime)?$/;
const browserPackage = /^(@storybook\/|storybook(\/|$)|react-dom(\/|$))/;
const scriptFile = /\.(mdx|[mc]?[jt]s|[jt]sx)$/;

/** Runs an MDX file and what it uses of its imports, for one page. */
export class Modules {
  /** The plain stylesheets that they import. */
  readonly stylesheets = new Set<string>();
  /** Whether an import was not found. No file is then known whose change would mend it. */
  hasUnresolved = false;
  private readonly loaded = new Map<string, { exports: Props }>();
  private readonly react = reactModule();
  private readonly sandbox: Context;

  constructor(private readonly host: ModuleHost) {
    this.sandbox = makeSandbox(host.scope.storybook?.env ?? {});
  }

  /** A script's exports. Throws if it cannot be run. */
  run(file: string): Props {
    const known = this.loaded.get(file);
    if (known) return known.exports;
    const { code, unknownNames = [] } = this.compile(file);
    if (code === undefined) throw new Error(`${basename(file)} is not valid MDX`);
    const module = { exports: {} };
    const provider = { useMDXComponents: () => this.componentsNamed(unknownNames) };
    const locals = {
      module,
      exports: module.exports,
      require: (specifier: string) =>
        specifier === providerModule ? provider : this.require(specifier, file),
      [importMeta]: { env: this.host.scope.storybook?.env },
      [constantGuard]: (name: string, make: () => unknown) =>
        attempt(make, (reason) => unavailable(name, reason)),
      [expressionGuard]: (line: number, make: () => unknown) =>
        attempt(make, (reason) => this.host.onFailedExpression(reason, { file, line })),
    };
    this.loaded.set(file, module);
    try {
      const body = compileFunction(code, Object.keys(locals), {
        filename: file,
        parsingContext: this.sandbox,
      });
      Reflect.apply(body, module.exports, Object.values(locals));
    } catch (error) {
      this.loaded.delete(file);
      throw error;
    }
    return module.exports;
  }

  private read(file: string): string {
    this.host.scope.inputs.add(file);
    return readText(file);
  }

  private compile(file: string): Compiled {
    const { cache, scope } = this.host;
    const text = this.read(file);
    const key = hashOf(`${file} ${text}`);
    const compiled =
      cache.get(key) ??
      cache.set(key, file.endsWith('.mdx') ? compileMdx(text, file) : { code: compileScript(text, file) });
    scope.warnings.push(...(compiled.warnings ?? []));
    return compiled;
  }

  private componentsNamed(names: string[]): Props {
    const componentOf = (name: string): unknown =>
      this.host.blocks[name] ?? unavailable(name, 'it is not imported');
    return Object.fromEntries(names.map((name) => [name, componentOf(name)]));
  }

  private require(specifier: string, importer: string): Props {
    if (reactPackage.test(specifier)) return this.react;
    if (blocksPackage.test(specifier)) return lazyExports(specifier, () => this.host.blocks);
    if (browserPackage.test(specifier)) return lazyExports(specifier, () => ({ __esModule: true }));
    // The part up to a `!` names webpack's loaders.
    const [path = '', query = ''] = specifier.replace(/^.*!/, '').split('?');
    const file = this.host.resolver.resolve(path, importer);
    if (file?.endsWith('.css') && !query && importer.endsWith('.mdx')) this.stylesheets.add(file);
    const storyModule = file && !query ? this.host.storyModule(file) : undefined;
    if (storyModule) return storyModule;
    return lazyExports(specifier, () => {
      if (file) return this.load(file, specifier.includes('raw-loader!') ? 'raw' : query);
      this.hasUnresolved = true;
      throw new Error(`"${specifier}" was not found`);
    });
  }

  private load(file: string, query: string): Props {
    const extension = extname(file);
    if (query === 'raw' || extension === '.md' || (query === 'inline' && extension === '.css'))
      return { default: this.read(file) };
    if (!query && extension === '.json') {
      const data: unknown = JSON.parse(this.read(file));
      return { ...(Array.isArray(data) ? {} : (data as Props)), default: data };
    }
    if (!query && scriptFile.test(file)) return this.run(file);
    if (query !== 'url' && (stylesheetPattern.test(file) || /\.(vue|svelte)$/.test(file)))
      throw new Error(`${basename(file)} needs the bundler`);
    this.host.scope.inputs.add(file);
    return { default: addMedia(this.host.scope.media, file) };
  }
}

function attempt(make: () => unknown, onFailure: (reason: string) => unknown): unknown {
  try {
    return make();
  } catch (error) {
    return onFailure(reasonOf(error));
  }
}
