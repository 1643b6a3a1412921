import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import type { Plugin } from 'rollup';
import { placeOf, UserError } from '../diagnostics.js';
import { ownFolder } from '../files/own-package.js';
import { isFile, isInstalled } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import type { Resolver } from '../files/resolver.js';
import { literal } from '../generate/code.js';
import type { GeneratedFiles } from '../generate/run-generators.js';
import type { StoryFile } from '../stories/component.js';
import { assetPattern, importsForEffect, splitQuery, type Assets } from './assets.js';
import { compilablePattern, type Compiler } from './compile.js';
import { toUserError } from './rollup-errors.js';

export const packagePrefix = 'tagbook-package:';

export interface PluginOptions {
  root: string;
  /** Read from memory, so that another command cannot change them in the middle of this one. */
  generated: GeneratedFiles;
  htmlStories: Map<string, StoryFile>;
  userPlugins: Plugin[];
  assets: Assets;
  resolver: Resolver;
  compiler: Compiler;
  /** Workspace files that an installed package imports too. They go with the packages, to be loaded once. */
  sharedWithPackages: Set<string>;
  runtimeUrl(specifier: string): string | undefined;
}

const scriptSuffix = /\?script=(\d+)\.js$/;

/** These four differ from file to file in their types only, so most story files need no generated module at run time. */
function takesOnlyStoryTools(compiledCode: string, specifier: string): boolean {
  const [before = '', ...rest] = compiledCode.split(`"${specifier}"`);
  return (
    rest.length === 1 &&
    /^import \{[\s,]*((Args|Story|Scenario|Defaults)( as \w+)?[\s,]+)+\} from $/.test(
      before.slice(before.lastIndexOf('import {')),
    )
  );
}

/** Runs before the user's plugins: Tagbook's runtime, generated files, and the border to installed packages. */
function beforePlugin({
  root,
  generated,
  htmlStories,
  resolver,
  sharedWithPackages,
  runtimeUrl,
  userPlugins,
}: PluginOptions): Plugin {
  const fallback = (specifier: string, importer: string): string | undefined => {
    const { path, query } = splitQuery(specifier);
    const exact = resolve(dirname(importer), path);
    const file =
      (generated.has(importer) && path.startsWith('.') && isFile(exact)
        ? exact
        : resolver.resolve(path, importer)) ??
      // A story may write a Lit template in a project that does not depend on Lit.
      (/^lit(\/|$)/.test(path) ? resolver.resolve(path, join(ownFolder, 'package.json')) : undefined);
    return file && file + (query && `?${query}`);
  };
  return {
    name: 'tagbook:before',
    async resolveId(specifier, importerId, options) {
      if (!importerId || scriptSuffix.test(specifier)) return specifier;
      const runtime = runtimeUrl(specifier);
      if (runtime) return { id: runtime, external: true };
      // A plugin's virtual module is in no folder, so it imports as if from the project's.
      const importer = isAbsolute(importerId)
        ? importerId.replace(scriptSuffix, '')
        : join(root, 'package.json');
      const near = resolve(dirname(importer), specifier);
      const own = [near, near.replace(/(\.js)?$/, '.ts')].find((file) => generated.has(file));
      const importerCode = (): string => this.getModuleInfo(importerId)?.code ?? '';
      if (own && specifier.startsWith('.')) {
        const tools =
          own.endsWith('.stories.g.ts') &&
          takesOnlyStoryTools(importerCode(), specifier) &&
          runtimeUrl('tagbook/generated');
        return tools ? { id: tools, external: true } : own;
      }

      const byUser = userPlugins.length
        ? await this.resolve(specifier, importerId, { ...options, skipSelf: true }).catch(
            (error: unknown) => {
              // Rollup would blame this plugin for it.
              throw toUserError(error);
            },
          )
        : null;
      if (byUser && (byUser.external || !isAbsolute(byUser.id))) return byUser;
      // Rollup answers for itself when no plugin does, and knows nothing of `.js` meaning `.ts`.
      const chosen = byUser && byUser.resolvedBy !== 'rollup' ? byUser.id : undefined;
      const id = chosen && isFile(chosen) ? chosen : (fallback(chosen ?? specifier, importer) ?? chosen);
      if (!id && /^(https?:)?\/\//.test(specifier)) return { id: specifier, external: true };
      if (!id) {
        const remedy = specifier.startsWith('.')
          ? 'Correct the path.'
          : 'Install the package, or correct the name.';
        throw new UserError({
          code: 'unresolved-import',
          ...placeOf(importer, specifier),
          message: `"${specifier}" cannot be found.`,
          remedy,
        });
      }
      if (
        /\.[cm]?js$/.test(id) ? isInstalled(id) || sharedWithPackages.has(id) : sharedWithPackages.has(id)
      ) {
        return { id: packagePrefix + id, external: true };
      }
      return specifier.endsWith('.css') && importsForEffect(importerCode(), specifier) ? `${id}?global` : id;
    },
    load(id) {
      const file = id.replace(scriptSuffix, '');
      const { imports = [], scripts } = htmlStories.get(file) ?? {};
      if (!scripts) return generated.get(id) ?? null;
      if (file !== id) return scripts[Number(scriptSuffix.exec(id)?.[1])];
      return [...imports, ...scripts.map((_, index) => `${id}?script=${index}.js`)]
        .map((each) => `import ${literal(each)};`)
        .join('\n');
    },
  };
}

/** Runs after the user's plugins, on what they have left as it was. */
function afterPlugin({ generated, htmlStories, assets, compiler }: PluginOptions): Plugin {
  const loaded = new Map<string, string>();
  return {
    name: 'tagbook:after',
    load(id) {
      const { path } = splitQuery(id);
      if (!isFile(path)) return null;
      // An image is handed to the user's plugins as Rollup itself would.
      const text = compilablePattern.test(path) ? readText(path) : readFileSync(path, 'utf8');
      if (assetPattern.test(id)) loaded.set(id, text);
      return text;
    },
    async transform(code, id) {
      if (loaded.get(id) === code) return { code: await assets.moduleFor(id), map: { mappings: '' } };
      const isPlain = id.startsWith('\0') || htmlStories.has(id) || (generated.has(id) && id.endsWith('.js'));
      const isCompiledJson = id.endsWith('.json') && /^export /m.test(code);
      if (isPlain || isCompiledJson || !compilablePattern.test(id)) return null;
      return compiler.compile(assets.rewriteUrls(code, id), id);
    },
  };
}

/** The whole order in which a module is resolved, loaded and compiled. */
export function projectPlugins(options: PluginOptions): Plugin[] {
  return [beforePlugin(options), ...options.userPlugins, afterPlugin(options)];
}
