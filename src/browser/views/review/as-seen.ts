import type { AddonView } from '../../../model/controls.js';
import type { Route } from '../../../model/route.js';

/** Tagbook's own modes that start alike for everyone. Any other may follow the visitor's system, as a theme does. */
const sameForAll =
  /^mode\.(viewport|background|alignment|zoom|textScale|grid|outlines|animationSpeed|vision|state|accessibility)$/;

/** The route with the modes written out that another visitor might start with another value of. */
export function asSeen(route: Route, addons: readonly AddonView[]): Route {
  // A direction of `auto` follows the locale, which is written out.
  const varying = addons.filter(
    ({ key, initial, isPinned }) =>
      !isPinned && !sameForAll.test(key) && !(key === 'mode.direction' && initial === 'auto'),
  );
  const defaults = Object.fromEntries(varying.map(({ key, initial }) => [key, initial]));
  return { ...route, params: { ...defaults, ...route.params } };
}
