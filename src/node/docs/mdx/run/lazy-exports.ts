import type { Props } from './react.js';
import { reasonOf, unavailable } from './unavailable.js';

/** A module's exports, which are loaded when the first is read. */
export function lazyExports(specifier: string, load: () => Props): Props {
  let loaded: Props | undefined;
  let failure: string | undefined;
  const exports = (): Props => {
    try {
      return (loaded ??= load());
    } catch (error) {
      failure = reasonOf(error);
      return (loaded = {});
    }
  };
  // A function, since CommonJS may export one.
  return new Proxy((() => {}) as unknown as Props, {
    get: (_, key) => {
      if (key in exports() || typeof key === 'symbol') return Reflect.get(exports(), key) as unknown;
      if (key === '__esModule') return true;
      if (key === 'default' && !failure && !exports().__esModule) return exports();
      return unavailable(key, failure ?? `"${specifier}" gives no \`${key}\` here`);
    },
    apply: (_, self, args) => Reflect.apply(exports() as unknown as () => unknown, self, args) as unknown,
    has: (_, key) => key in exports(),
    ownKeys: () => Object.keys(exports()),
    getOwnPropertyDescriptor: (_, key) =>
      Object.hasOwn(exports(), key)
        ? { value: Reflect.get(exports(), key) as unknown, enumerable: true, configurable: true }
        : undefined,
  });
}
