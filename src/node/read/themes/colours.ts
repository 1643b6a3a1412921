const colourValue = /^(#[\da-f]{3,8}\b|(rgba?|hsla?|hwb|(ok)?l(ab|ch)|color-mix|light-dark)\()/i;
const colourName = /colou?r|background|foreground|\b(bg|fg|fill|ink|surface|text|accent)\b/i;
const pageColourName = /^--[a-z]+-(colou?r-)?(background|bg|canvas|surface)(-colou?r)?$/i;
const halfBright = 128;

export function isColour(name: string, value: string): boolean {
  return colourValue.test(value) || (colourName.test(name) && !/^-?[\d.]+[a-z%]*$/.test(value));
}

function channelsOf(value: string): number[] {
  const hex = /^#([\da-f]{6}|[\da-f]{3}\b)/i.exec(value)?.[1];
  if (!hex) return /^rgba?\((\d+)[, ]+(\d+)[, ]+(\d+)/.exec(value)?.slice(1).map(Number) ?? [];
  const long = hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  return (long.match(/../g) ?? []).map((pair) => parseInt(pair, 16));
}

/** Whether a theme's declarations ask for a dark page. */
export function isDarkPage(values: ReadonlyMap<string, string>): boolean {
  if (values.get('color-scheme') === 'dark') return true;
  const [, colour = ''] = [...values].find(([name]) => pageColourName.test(name)) ?? [];
  const channels = channelsOf(colour);
  return channels.length > 0 && channels.every((channel) => channel < halfBright);
}

/** Whether two values are the same, however they are spaced or shortened. */
export function isSameValue(a: string, b: string): boolean {
  const plain = (value: string): string =>
    value
      .toLowerCase()
      .replace(/^#(.)\1(.)\2(.)\3$/, '#$1$2$3')
      .replace(/\b0\./g, '.')
      .replace(/[\s"']/g, '');
  return plain(a) === plain(b);
}
