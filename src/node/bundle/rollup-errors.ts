import type { RollupError } from 'rollup';
import { placeOf, UserError } from '../diagnostics.js';
import { splitQuery } from './assets.js';

/** Gives back as it is what is no fault of the user's. */
export function toUserError(thrown: unknown): unknown {
  if (thrown instanceof UserError) return thrown;
  const { code, plugin, binding, id, loc, message } = thrown as RollupError;
  if (!code || (plugin?.startsWith('tagbook:') && !id)) return thrown;
  const file = id && !id.startsWith('\0') ? splitQuery(id).path : undefined;
  const cause = message
    .replace(/^\[plugin [^\]]*\] |^\S+ \(\d+:\d+\): /g, '')
    .replace(/, imported by .*/, '.');
  if (plugin) {
    const remedy = `Check the Rollup plugin "${plugin}" in the config.`;
    return new UserError({ code: 'plugin-failed', file, line: loc?.line, message: cause, remedy });
  }
  // Rollup's own line numbers are those of the compiled code.
  const place = file && binding ? placeOf(file, binding) : { file };
  const remedy = binding
    ? 'Correct the import.'
    : 'If the file is not JavaScript or TypeScript, add a plugin for it to `rollupPlugins`.';
  return new UserError({ code: 'compile-error', ...place, message: cause, remedy });
}
