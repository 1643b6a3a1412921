import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { Plugin, ResolveIdResult } from 'rollup';
import { isFile } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { assetPattern, splitQuery } from './assets.js';
import { compilablePattern } from './compile.js';
import type { ProjectModules, Target } from './project-modules.js';
import { toUserError } from './rollup-errors.js';

export const packagePrefix = 'tagbook-package:';

function answerOf({ kind, id }: Target): ResolveIdResult {
  return kind === 'project' ? id : { id: kind === 'package' ? packagePrefix + id : id, external: true };
}

/** Runs before the user's plugins: Tagbook's runtime, generated files, and the border to installed packages. */
function beforePlugin(modules: ProjectModules): Plugin {
  return {
    name: 'tagbook:before',
    async resolveId(specifier, importerId, options) {
      if (!importerId) return specifier;
      const importerCode = (): string => this.getModuleInfo(importerId)?.code ?? '';
      const request = { specifier, importerId, importerCode };
      const own = modules.resolveOwn(request);
      if (own) return answerOf(own);
      const byUser = await this.resolve(specifier, importerId, { ...options, skipSelf: true }).catch(
        (error: unknown) => {
          // Rollup would blame this plugin for it.
          throw toUserError(error);
        },
      );
      if (byUser && (byUser.external || !isAbsolute(byUser.id))) return byUser;
      // Rollup answers for itself when no plugin does, and knows nothing of `.js` meaning `.ts`.
      return answerOf(modules.resolveFile(request, byUser?.resolvedBy === 'rollup' ? undefined : byUser?.id));
    },
    load: (id) => modules.sourceInMemory(id),
  };
}

/** Runs after the user's plugins, on what they have left as it was. */
function afterPlugin(modules: ProjectModules): Plugin {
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
      if (loaded.get(id) === code)
        return { code: await modules.sources.assets.moduleFor(id), map: { mappings: '' } };
      const isCompiledJson = id.endsWith('.json') && /^export /m.test(code);
      const isDone = id.startsWith('\0') || modules.isPlain(id) || isCompiledJson;
      return isDone || !compilablePattern.test(id) ? null : modules.compile(code, id);
    },
  };
}

/** The whole order in which a module is resolved, loaded and compiled. */
export function aroundUserPlugins(modules: ProjectModules, userPlugins: Plugin[]): Plugin[] {
  return [beforePlugin(modules), ...userPlugins, afterPlugin(modules)];
}
