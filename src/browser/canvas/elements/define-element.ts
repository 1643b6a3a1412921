import type { ComponentModule } from '../../../model/registry.js';

type Exports = Record<string, unknown>;

/** Milliseconds. */
const lateDefinition = 20;

/** Imports and calls whatever it takes to register the tag. Only the registry can tell when that is done. */
export async function defineElement({ spec, definitions }: ComponentModule<unknown>): Promise<void> {
  const { tag } = spec;
  if (!tag) return;
  const loaded: Exports[] = [];
  const failures: unknown[] = [];
  const attempts = async function* (): AsyncGenerator<() => unknown> {
    for (const load of definitions) yield async () => loaded.push(await load());
    // Some base classes register a moment after their module has run.
    yield () =>
      Promise.race([
        customElements.whenDefined(tag),
        new Promise((done) => setTimeout(done, lateDefinition)),
      ]);
    if (customElements.get(tag)) return;
    const { registrations } = await import('./registrations.js');
    for (const exports of loaded) yield* registrations(exports, tag, spec);
  };
  for await (const attempt of attempts()) {
    if (customElements.get(tag)) return;
    try {
      await attempt();
    } catch (error) {
      failures.push(error);
    }
  }
  if (customElements.get(tag)) return;
  if (!loaded.length && failures.length) throw failures[0];
  throw (await import('./registrations.js')).neverDefined(tag, loaded.length > 0);
}
