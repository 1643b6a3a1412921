import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Node has no function for this, but a context that is made after the flag is set has one. */
export function collectGarbage(): void {
  setFlagsFromString('--expose-gc');
  runInNewContext('globalThis.gc?.()');
}
