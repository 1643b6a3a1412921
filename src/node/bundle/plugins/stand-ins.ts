import type { Plugin } from 'rollup';
import { literal } from '../../base/escape.js';
import type { Failures } from '../failures.js';

/** For a file that a `browser` map leaves out. */
export const emptyModuleId = '\0tagbook-empty.cjs';

/** After a plain `throw`, a minifier would drop the declarations that the file's exports name. */
function throwingCode(message: string): string {
  return `Reflect.apply(() => { throw new Error(${literal(message)}); }, null, []);`;
}

/** Loads the modules that stand in for others. Any name can be imported from them. */
export function standIns(failures: Failures): Plugin {
  return {
    name: 'tagbook:stand-ins',
    load(id) {
      const failure = failures.standIns.get(id)?.diagnostic;
      if (!failure && id !== emptyModuleId) return null;
      const start = failure ? throwingCode(failures.textOf(failure)) : '';
      return 'rolldownVersion' in this.meta
        ? { code: `${start} module.exports = {};` }
        : { code: `${start} export default {};`, syntheticNamedExports: true };
    },
  };
}
