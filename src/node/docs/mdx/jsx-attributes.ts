import type { Props } from './run/react.js';
import { absenceOf } from './run/unavailable.js';

const renamed: Record<string, string> = {
  className: 'class',
  htmlFor: 'for',
  xlinkHref: 'href',
  defaultValue: 'value',
  defaultChecked: 'checked',
};

/** SVG's attributes that JSX writes in camel case, and HTML with hyphens. */
const hyphenated = /^(clip|dominant|fill|font|marker|stop|stroke|text)[A-Z]/;

/** React adds `px` to a number for any other property. */
const unitless =
  /^(--|animation-iteration-count$|aspect-ratio$|column-count$|columns$|flex(-grow|-shrink)?$|font-weight$|grid-(area|column|row)(-start|-end)?$|line-height$|order$|scale$|tab-size$|z-index$|zoom$)|(opacity|line-clamp)$/;

function withHyphens(name: string): string {
  return name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
}

export function styleText(style: object): string {
  const declarations = Object.entries(style).flatMap(([key, value]: [string, unknown]) => {
    const property = key.startsWith('--') ? key : withHyphens(key);
    if (typeof value === 'number') return `${property}: ${value}${unitless.test(property) ? '' : 'px'}`;
    return typeof value === 'string' && value ? `${property}: ${value}` : [];
  });
  return declarations.join('; ');
}

/** The attributes that React would set. `onAbsent` is told of a value that cannot be had. */
export function attributesOf(props: Props, onAbsent: (reason: string) => void): Record<string, string> {
  const attributes = new Map<string, string>();
  for (const [key, value] of Object.entries(props)) {
    if (key === 'children' || /^on[A-Z]/.test(key)) continue;
    const name = Object.hasOwn(renamed, key)
      ? String(renamed[key])
      : hyphenated.test(key)
        ? withHyphens(key)
        : key.toLowerCase();
    const absence = absenceOf(value);
    if (absence) onAbsent(absence.reason);
    else if (typeof value === 'string' || typeof value === 'number') attributes.set(name, String(value));
    else if (typeof value === 'boolean' && /^(aria|data)-/.test(name)) attributes.set(name, String(value));
    else if (value === true) attributes.set(name, '');
    else if (name === 'style' && value) attributes.set(name, styleText(value));
  }
  return Object.fromEntries(attributes);
}
