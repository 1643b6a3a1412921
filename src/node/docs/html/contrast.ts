import type { Container } from 'postcss';

const names: Record<string, string> = {
  white: '#fff',
  whitesmoke: '#f5f5f5',
  lightgray: '#ddd',
  lightgrey: '#ddd',
  black: '#000',
};

/** From 0 to 1, for an opaque colour that is written in a simple form. */
function brightnessOf(color: string): number | undefined {
  const value = Object.hasOwn(names, color) ? String(names[color]) : color;
  const hex = /^#([\da-f]{3}|[\da-f]{6})$/.exec(value)?.[1];
  const channels = hex
    ? (hex.length === 3 ? hex.replace(/./g, '$&$&') : hex).match(/../g)?.map((pair) => parseInt(pair, 16))
    : /^rgb\((\d+)[\s,]+(\d+)[\s,]+(\d+)\)$/.exec(value)?.slice(1).map(Number);
  if (!channels) return undefined;
  const [red = 0, green = 0, blue = 0] = channels;
  return (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
}

/**
 * Storybook's docs are written for a white page, and the shell may be dark. So a fixed background gets text that can
 * be read on it, and dark text with no background gives way to the shell's own in the dark.
 */
export function keepReadable(block: Container): void {
  const declarations = block.nodes?.filter((node) => node.type === 'decl') ?? [];
  const color = declarations.findLast(({ prop }) => prop === 'color');
  const background = declarations.findLast(
    ({ prop }) => prop === 'background' || prop === 'background-color',
  );
  if (background) {
    const brightness = brightnessOf(background.value.toLowerCase());
    if (brightness === undefined) return;
    // The shell's colours are `light-dark()` pairs, which follow this.
    block.append({ prop: 'color-scheme', value: brightness > 0.5 ? 'light' : 'dark' });
    if (!color) block.append({ prop: 'color', value: 'var(--text)' });
  } else if (color && (brightnessOf(color.value.toLowerCase()) ?? 1) < 0.35) {
    color.value = `light-dark(${color.value}, var(--text))`;
  }
}
