// Typing in a date or time field, in the order of en-US, which is the locale of `tagbook test`.
import { sendInputAndChange } from './send.js';

const typedInto = new WeakMap<Element, string>();

/** From `01152025`. The year counts from its first digit. */
function dateOf(typed: string): string | undefined {
  const [, month, day, year] = /^(\d\d)(\d\d)(\d+)$/.exec(typed) ?? [];
  return year && `${year.padStart(4, '0')}-${month}-${day}`;
}

/** From `0230P`. */
function timeOf(typed: string): string | undefined {
  const [, hour, minute, half] = /^(\d\d)(\d\d)([AP])$/.exec(typed) ?? [];
  const hours = (Number(hour) % 12) + (half === 'P' ? 12 : 0);
  return half && `${String(hours).padStart(2, '0')}:${minute}`;
}

/** Returns whether the field has taken the key. */
export function typeDate(field: HTMLInputElement, key: string): boolean {
  if (!/^(date|time)$/.test(field.type) || field.readOnly || !/^[\dap]$/i.test(key)) return false;
  if (!typedInto.has(field)) field.addEventListener('blur', () => typedInto.delete(field), { once: true });
  const typed = (typedInto.get(field) ?? '') + key.toUpperCase();
  typedInto.set(field, typed);
  const value = field.type === 'date' ? dateOf(typed) : timeOf(typed);
  const before = field.value;
  if (value) Reflect.set(HTMLInputElement.prototype, 'value', value, field);
  if (field.value !== before) sendInputAndChange(field);
  return true;
}
