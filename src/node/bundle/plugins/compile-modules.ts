import type { Plugin, TransformResult } from 'rollup';
import { isInside, isInstalled } from '../../base/paths.js';
import type { ViteSetup } from '../../project/toolchain/vite-setup.js';
import { constantsIn, hasDecorators } from '../compile.js';
import type { Job } from '../job.js';
import { isInstalledScript, isScript, splitQuery } from '../module-ids.js';
import type { Compiled } from '../oxc.js';

/** `moduleType` keeps Rolldown from compiling it again by its extension. */
function asJavaScript(compiled: Compiled): TransformResult {
  return { ...compiled, moduleType: 'js' } as TransformResult;
}

/** Without Vite: TypeScript, JSX, decorators, constants and JSON. */
export function compileModules({ compiler, constants, generated }: Job): Plugin {
  return {
    name: 'tagbook:compile',
    async transform(code, id) {
      const { path } = splitQuery(id);
      if (id.endsWith('.json')) {
        const isRolldown = 'rolldownVersion' in this.meta;
        if ((isRolldown && isInstalled(id)) || /^export /m.test(code)) return null;
        const compiled = await compiler.compile(code, id, {});
        // Rolldown's own JSON modules suit `require` too. Compiling has given any error its place.
        return isRolldown ? null : compiled;
      }
      if (!isScript(id) || isInstalledScript(id) || (generated.has(id) && id.endsWith('.js'))) return null;
      return asJavaScript(await compiler.compile(code, path, constants));
    },
  };
}

/** Without Vite: the constants in packages' JavaScript, which needs nothing else. */
export function packageConstants({ compiler, constants }: Job): Plugin {
  return {
    name: 'tagbook:package-constants',
    transform(code, id) {
      if (!isScript(id) || !isInstalledScript(id)) return null;
      const used = constantsIn(code, constants);
      return used ? compiler.writeConstants(code, splitQuery(id).path, used) : null;
    },
  };
}

/**
 * Vite 8 leaves standard decorators as they are, and every Vite needs a tsconfig for experimental ones. A project that
 * turns Vite's compiler off has brought another.
 */
export function compileDecorators({ compiler }: Job, { config }: ViteSetup): Plugin {
  const hasOwnCompiler = config.esbuild === false || config.oxc === false;
  return {
    name: 'tagbook:decorators',
    transform(code, id) {
      if (hasOwnCompiler || !isScript(id) || isInstalled(id) || !hasDecorators(code)) return null;
      return compiler.compile(code, splitQuery(id).path, {}, 'preserve');
    },
  };
}

/** Gives a workspace's files the constants of its own Vite config, where they differ from the build's. */
export function workspaceConstants({ compiler }: Job, { workspaces }: ViteSetup): Plugin {
  return {
    name: 'tagbook:workspace-constants',
    transform(code, id) {
      if (!isScript(id)) return null;
      const workspace = workspaces.find(({ folder }) => isInside(folder, id));
      if (!workspace) return null;
      const used = constantsIn(code, workspace.constants);
      // Vite has compiled it by now.
      return used ? compiler.writeConstants(code, id, used) : null;
    },
  };
}
