import { escapeHtml } from '../../base/escape.js';
import type { DesignToken } from './token.js';

const color =
  /^(#[\da-f]+$|(white|black|transparent|gr[ae]y|silver|red|green|blue|yellow|orange|purple|pink|teal|navy)$|(rgb|hsl|hwb|lab|lch|oklab|oklch|color|color-mix|light-dark)a?\()/i;
const length = /^([\d.]+(px|r?em|ch|pt|%)|0)$|^(calc|clamp|min|max)\(/;
/** What could end the declaration, or make the page ask for a file. */
const unsafe = /[;\\{}]|url|image|src|var\(/i;

interface Sample {
  /** Matches the token's type or its name. */
  about: RegExp;
  value: RegExp;
  kind: string;
  property: string;
}

/** The first that fits is used. */
const samples: Sample[] = [
  { about: /./, value: color, kind: 'swatch', property: 'background-color' },
  {
    about: /shadow|elevation/,
    value: /^(inset )?-?[\d.]+\w* -?[\d.]/,
    kind: 'shape',
    property: 'box-shadow',
  },
  { about: /radi|corner|round/, value: length, kind: 'corner', property: 'border-top-left-radius' },
  { about: /weight/, value: /^(\d00|bold|normal)$/, kind: 'letters', property: 'font-weight' },
  { about: /letter.?spacing|tracking/, value: /^-?[\d.]/, kind: 'letters', property: 'letter-spacing' },
  { about: /font|typ|text/, value: /\d(px|r?em|pt)(\/\S+)? +\D/, kind: 'letters', property: 'font' },
  {
    about: /^(?!.*(height|leading)).*(font|typ|text)/,
    value: length,
    kind: 'letters',
    property: 'font-size',
  },
  {
    about: /famil|font|face/,
    value: /^(?!normal$)["'a-z-][^()]*$/i,
    kind: 'letters',
    property: 'font-family',
  },
  { about: /./, value: length, kind: 'bar', property: 'width' },
];

/** A picture of a value, if it is a colour, size, type style, radius or shadow. */
export function sampleHtml({ name, type = '' }: DesignToken, css: string): string {
  const about = `${type} ${name}`.toLowerCase();
  const sample = samples.find((each) => each.about.test(about) && each.value.test(css));
  if (!sample || unsafe.test(css)) return '';
  const text = sample.kind === 'letters' ? 'Aa Gg' : '';
  return `<span class="${sample.kind}" style="${sample.property}: ${escapeHtml(css)}" aria-hidden="true">${text}</span>`;
}
