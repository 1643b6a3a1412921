interface Viewport {
  name: string;
  styles: { width: string; height: string };
  type: string;
}

/** Each row is a key, a name, and a width and height in CSS pixels. */
export function viewportsOf(rows: [string, string, number, number][]): Record<string, Viewport> {
  const typeOf = (width: number): string => {
    if (width > 1024) return 'desktop';
    return width >= 600 ? 'tablet' : 'mobile';
  };
  return Object.fromEntries(
    rows.map(([key, name, width, height]) => [
      key,
      { name, styles: { width: `${width}px`, height: `${height}px` }, type: typeOf(width) },
    ]),
  );
}

export const MINIMAL_VIEWPORTS = viewportsOf([
  ['mobile1', 'Small mobile', 320, 568],
  ['mobile2', 'Large mobile', 414, 896],
  ['tablet', 'Tablet', 834, 1112],
  ['desktop', 'Desktop', 1280, 1024],
]);
