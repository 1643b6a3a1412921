import type { Knob } from '../knobs/knob.js';
import type { Addon, AddonContext } from './addon.js';

/** A file of `effects/`. `settings` is what the addon was made with. */
interface Effect<T, Settings> {
  apply(value: T, context: AddonContext, settings?: Settings): void;
}

/** An addon whose default changes nothing, so that its effect need not load until another value is chosen. */
export function onDemand<T, Settings>(
  id: string,
  label: string,
  knob: Knob<T>,
  load: () => Promise<Effect<T, Settings>>,
  settings?: Settings,
): Addon<T> {
  return {
    id,
    label,
    knob,
    async apply(value, context) {
      if (value === knob.value) return;
      const effect = await load();
      effect.apply(value, context, settings);
    },
  };
}
