import type { Plugin } from 'rollup';
import { UserError } from '../../base/diagnostics.js';
import { isInstalled } from '../../base/paths.js';
import type { Failures } from '../failures.js';
import { diagnosticOfPluginError } from '../host-errors.js';
import { isInstalledScript } from '../module-ids.js';

type HookName = 'resolveId' | 'load' | 'transform';
type Around = (call: () => unknown, args: unknown[]) => unknown;
type Handler = (this: unknown, ...args: unknown[]) => unknown;

/** The ids of the modules that Tagbook and the CommonJS plugin make up. */
const internalId = /^\0(tagbook-|broken-|.*commonjs)/;

/** A copy of a plugin, with these functions around its hooks. */
function wrap(plugin: Plugin, arounds: Record<HookName, Around>): Plugin {
  const hooks = Object.entries(arounds).flatMap(([name, around]) => {
    const hook = plugin[name as HookName] as Handler | { handler: Handler } | undefined;
    if (!hook) return [];
    const inner = typeof hook === 'function' ? hook : hook.handler;
    const handler: Handler = function (...args) {
      return around(() => inner.apply(this, args), args);
    };
    return [[name, typeof hook === 'function' ? handler : { ...hook, handler }]];
  });
  // A plugin may be an instance of a class, with hooks on its prototype.
  const copy = Object.create(Object.getPrototypeOf(plugin)) as Plugin;
  return Object.assign(copy, plugin, Object.fromEntries(hooks)) as Plugin;
}

/** Notes a module on which the plugin fails and goes on, where a host would stop at the first. */
export function guarded(plugin: Plugin, failures: Failures): Plugin {
  const forModule = async (call: () => unknown, id: string): Promise<unknown> => {
    const empty = { code: 'export {};', map: { mappings: '' }, moduleType: 'js' };
    if (failures.modules.has(id)) return empty;
    try {
      return await call();
    } catch (error) {
      failures.modules.set(id, diagnosticOfPluginError(error, plugin.name, id));
      return empty;
    }
  };
  return wrap(plugin, {
    resolveId: (call) => call(),
    load: (call, [id]) => forModule(call, String(id)),
    transform: (call, [, id]) => forModule(call, String(id)),
  });
}

/** One of `rollupPlugins`, which is not asked about the JavaScript of installed packages. */
export function forProjectFiles(plugin: Plugin, failures: Failures): Plugin {
  const isHidden = (id: unknown): boolean => {
    const text = String(id);
    return isInstalledScript(text) || internalId.test(text);
  };
  return wrap(plugin, {
    async resolveId(call, [specifier, importer]) {
      try {
        return isHidden(specifier) || isInstalled(String(importer)) ? null : await call();
      } catch (error) {
        failures.fatal ??= new UserError(diagnosticOfPluginError(error, plugin.name, importer as string));
        throw failures.fatal;
      }
    },
    load: (call, [id]) => (isHidden(id) ? null : call()),
    transform: (call, [, id]) => (isHidden(id) ? null : call()),
  });
}
