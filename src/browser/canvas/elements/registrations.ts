import type { ComponentSpec } from '../../../model/registry.js';

type Exports = Record<string, unknown>;

const registerMethods = ['define', 'register'];

function isElementClass(value: unknown): value is CustomElementConstructor {
  return typeof value === 'function' && value.prototype instanceof HTMLElement;
}

/** The ways in which a module that registers nothing by itself may offer to, likeliest first. */
export function* registrations(exports: Exports, tag: string, spec: ComponentSpec): Generator<() => unknown> {
  const { className = '' } = spec;
  const elementClass = [exports[className], exports.default].find(isElementClass);
  const wanted = [
    `define${className}`,
    `register${className}`,
    'defineCustomElement',
    'defineCustomElements',
  ];
  for (const name of [...wanted, ...registerMethods]) {
    const candidate = exports[name];
    if (typeof candidate === 'function' && !isElementClass(candidate)) yield () => candidate();
  }
  for (const value of Object.values(exports)) {
    const definition = value as { name?: unknown; define?: () => unknown } | undefined;
    if (definition?.name === tag && typeof definition.define === 'function')
      yield () => definition.define?.();
  }
  if (!elementClass) return;
  for (const name of registerMethods) {
    const method: unknown = Reflect.get(elementClass, name);
    if (typeof method !== 'function') continue;
    yield () => method.call(elementClass);
    yield () => method.call(elementClass, tag);
  }
  yield () => customElements.define(tag, elementClass, { extends: spec.extends });
}

export function neverDefined(tag: string, hasModule: boolean): Error {
  return new Error(
    `<${tag}> was never defined: ${hasModule ? 'its module did not register it' : 'its module was not found'}.\n` +
      `Name the module that does under elements["${tag}"].module in tagbook.config.ts, or register it in preview.ts.`,
  );
}
