import { arg, type AutoArg } from '../story/arg.js';

/** The canvas listens here for what publishers send. */
export const channel: { onPublish?(key: string, value: unknown): void } = {};

const keys = new WeakMap<object, string>();

export function keyOfPublisher(value: unknown): string | undefined {
  return keys.get(value as object);
}

function payloadOf(argument: unknown): unknown {
  return argument instanceof CustomEvent ? argument.detail : argument;
}

/**
 * A callback or event listener that hands a value to each arg that subscribes to `key`. The value is what `pick`
 * returns; without it, the first argument, or its `detail` if that is a custom event.
 */
export function publish<Arguments extends unknown[]>(
  key: string,
  pick?: (...values: Arguments) => unknown,
): (...values: Arguments) => void {
  const publisher = (...values: Arguments): void => {
    channel.onPublish?.(key, pick ? pick(...values) : payloadOf(values[0]));
  };
  keys.set(publisher, key);
  return publisher;
}

/** An arg that starts at `value`, has its usual knob, and takes whatever is published under `key`. */
export function subscribe<T>(key: string, value: T): AutoArg<T> & { value: T } {
  return { ...arg({ value }), subscribes: key };
}
