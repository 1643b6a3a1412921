import { isMockFunction } from '@vitest/spy';
import { printValue } from '../../base/print-value.js';

const maxName = 40;
const maxValue = 80;

function shortened(text: string, length: number): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > length ? `${line.slice(0, length)}…` : line;
}

/** `toHaveBeenCalled` gives `to have been called`. */
export function wordsOf(name: string): string {
  return name
    .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
    .toLowerCase()
    .replace('na n', 'NaN');
}

function describeElement(element: Element): string {
  const label = (element as HTMLInputElement).labels?.[0]?.textContent;
  const names = [element.ariaLabel, label, element.getAttribute('placeholder'), element.textContent];
  const name = names.find((each) => each?.trim());
  const tag = `<${element.localName}>`;
  return name ? `${tag} “${shortened(name, maxName)}”` : tag;
}

function isMatcher(value: unknown): value is { sample: unknown } {
  return typeof value === 'object' && value !== null && 'asymmetricMatch' in value;
}

/** A value, on one short line. */
export function describe(value: unknown): string {
  if (value instanceof Element) return describeElement(value);
  if (isMockFunction(value)) return value.getMockName();
  if (typeof value === 'string') return `“${shortened(value, maxValue)}”`;
  if (typeof value === 'function') return value.name || 'a function';
  if (value instanceof Promise) return 'a promise';
  if (isMatcher(value))
    return value.sample === undefined ? 'anything' : `a match for ${describe(value.sample)}`;
  return shortened(printValue(value), maxValue);
}

export function describeAll(values: unknown[]): string {
  return values.map(describe).join(', ');
}
