import { spreadReceiver, type SpreadReceiver } from '../../api/story/spread.js';
import type { AnyShape, ArgHandle, ResolvedArgs } from '../../api/story/story.js';
import type { Input } from '../inputs/input.js';

export type StoryArgs = ResolvedArgs<AnyShape>;

/** The `args` that story code sees. They are getters, so a listener reads today's value, not the first render's. */
export function makeStoryArgs(
  inputs: readonly Input[],
  receiver: SpreadReceiver,
  update: (input: Input, value: unknown) => void,
): StoryArgs {
  const handles: Record<string, ArgHandle<unknown>> = {};
  const args = Object.defineProperty({ [spreadReceiver]: receiver }, '$', { value: handles });
  for (const input of inputs.filter(({ source }) => source.group === 'arg')) {
    const get = (): unknown => {
      input.isUsed = true;
      return input.value;
    };
    Object.defineProperty(args, input.name, { get, enumerable: true, configurable: true });
    handles[input.name] = {
      name: input.name,
      get value() {
        return get();
      },
      update: (value) => update(input, value),
    };
  }
  return args as unknown as StoryArgs;
}
