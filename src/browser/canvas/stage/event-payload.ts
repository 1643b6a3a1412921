import type { LoggedEvent } from '../../../model/messages.js';
import { dataOf, printValue } from '../../base/print-value.js';

/** The public fields and getters that an event has beyond those of the browser's own classes. */
function ownFields(event: Event): [string, unknown][] {
  const names = Object.keys(event);
  const isNative = ({ constructor }: object): boolean => String(constructor).includes('[native code]');
  for (let each: object = Object.getPrototypeOf(event); !isNative(each); each = Object.getPrototypeOf(each))
    names.push(...Object.getOwnPropertyNames(each));
  return names.flatMap((name): [string, unknown][] => {
    try {
      const value: unknown = Reflect.get(event, name);
      return /^(_|isTrusted$)/.test(name) || typeof value === 'function' ? [] : [[name, value]];
    } catch {
      return [];
    }
  });
}

/** What an event carries: its `detail`, or the fields of its subclass together with that. */
export function payloadOf(event: Event): unknown {
  const detail: unknown = event instanceof CustomEvent ? (event.detail ?? undefined) : undefined;
  const fields = ownFields(event);
  if (detail !== undefined) fields.unshift(['detail', detail]);
  const named = Object.fromEntries(fields);
  return fields.some(([name]) => name !== 'detail') ? named : named.detail;
}

export function printed(value: unknown): string | undefined {
  return value === undefined ? undefined : printValue(value);
}

/** For the log: `detail` is read by a person, and `data` by the page around an embed. */
export function entryOf(name: string, value: unknown, data = value): Omit<LoggedEvent, 'time'> {
  return { name, detail: printed(value), data: dataOf(data) };
}

export function entryOfEvent(event: Event): Omit<LoggedEvent, 'time'> {
  const payload = payloadOf(event);
  return entryOf(event.type, payload, (event as CustomEvent).detail ?? payload);
}
