/** The channels run from 0 to 255, and `alpha` from 0 to 1. */
export interface Color {
  red: number;
  green: number;
  blue: number;
  alpha: number;
}

/** A canvas gives back an opaque colour as `#rrggbb`, and any other sRGB colour as `rgba(…)`. */
function channelsOf(color: string): number[] | undefined {
  if (color.startsWith('#')) return color.match(/\w\w/g)?.map((pair) => parseInt(pair, 16));
  return color.startsWith('rgb') ? color.match(/[\d.]+/g)?.map(Number) : undefined;
}

/** Uses the browser's own parser, so that names, `hsl()` and the rest all work. Other text is black. */
export function parseColor(text: string): Color {
  const brush = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  brush.fillStyle = text;
  const [red = 0, green = 0, blue = 0, alpha = 1] = channelsOf(String(brush.fillStyle)) ?? [];
  return { red, green, blue, alpha };
}

/** In sixths of the colour wheel. */
function hueOf({ red, green, blue }: Color, max: number, spread: number): number {
  if (!spread) return 0;
  if (max === red) return ((green - blue) / spread + 6) % 6;
  if (max === green) return (blue - red) / spread + 2;
  return (red - green) / spread + 4;
}

function toHsl(color: Color): string {
  const max = Math.max(color.red, color.green, color.blue);
  const min = Math.min(color.red, color.green, color.blue);
  const spread = max - min;
  const lightness = (max + min) / 2 / 255;
  const saturation = spread ? spread / 255 / (1 - Math.abs(2 * lightness - 1)) : 0;
  const round = (amount: number): number => Number(amount.toFixed(1));
  return `${round(hueOf(color, max, spread) * 60)} ${round(saturation * 100)}% ${round(lightness * 100)}%`;
}

/** `notation` is `hex`, `rgb` or `hsl`. */
export function formatColor(color: Color, notation: string): string {
  const { red, green, blue, alpha } = color;
  const opacity = alpha < 1 ? ` / ${Number(alpha.toFixed(2))}` : '';
  if (notation === 'rgb') return `rgb(${red} ${green} ${blue}${opacity})`;
  if (notation === 'hsl') return `hsl(${toHsl(color)}${opacity})`;
  const bytes = [red, green, blue];
  if (alpha < 1) bytes.push(Math.round(alpha * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
