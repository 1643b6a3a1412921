import type { ComponentModule, ComponentSpec } from '../../../model/registry.js';

type Exports = Record<string, unknown>;

const registerMethods = ['define', 'register'];
/** Milliseconds. */
const lateDefinition = 20;

function isElementClass(value: unknown): value is CustomElementConstructor {
  return typeof value === 'function' && value.prototype instanceof HTMLElement;
}

/** The ways in which a module that registers nothing by itself may offer to, likeliest first. */
function* registrations(exports: Exports, tag: string, spec: ComponentSpec): Generator<() => unknown> {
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

/** Imports and calls whatever it takes to register the tag. Only the registry can tell when that is done. */
export async function defineElement({ spec, definitions }: ComponentModule<unknown>): Promise<void> {
  const { tag } = spec;
  if (!tag) return;
  const loaded: Exports[] = [];
  const failures: unknown[] = [];
  const attempts = function* (): Generator<() => unknown> {
    for (const load of definitions) yield async () => loaded.push(await load());
    // Some base classes register a moment after their module has run.
    yield () =>
      Promise.race([
        customElements.whenDefined(tag),
        new Promise((done) => setTimeout(done, lateDefinition)),
      ]);
    for (const exports of loaded) yield* registrations(exports, tag, spec);
  };
  for (const attempt of attempts()) {
    if (customElements.get(tag)) return;
    try {
      await attempt();
    } catch (error) {
      failures.push(error);
    }
  }
  if (customElements.get(tag)) return;
  if (!loaded.length && failures.length) throw failures[0];
  throw new Error(
    `<${tag}> was never defined: ${loaded.length ? 'its module did not register it' : 'its module was not found'}.\n` +
      `Name the module that does under elements["${tag}"].module in tagbook.config.ts, or register it in preview.ts.`,
  );
}
