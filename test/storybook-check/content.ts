import { PNG } from 'pngjs';

/** The pixels of a picture that are not background, and the box around them. */
export interface Content {
  pixels: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function commonest(colors: Uint32Array): number {
  const counts = new Map<number, number>();
  // Counting whole runs of a colour spares nearly every look-up.
  let runStart = 0;
  for (let at = 1; at <= colors.length; at++) {
    const color = colors[runStart];
    if (colors[at] === color) continue;
    counts.set(color, (counts.get(color) ?? 0) + at - runStart);
    runStart = at;
  }
  const [color] = [...counts].reduce((best, each) => (each[1] > best[1] ? each : best));
  return color;
}

/** The background is the commonest colour. A picture of one flat colour has no content. */
export function contentOf(picture: Buffer): Content | undefined {
  const { data, width, height } = PNG.sync.read(picture);
  const colors = new Uint32Array(data.buffer, data.byteOffset, width * height);
  const background = commonest(colors);
  const content = { pixels: 0, left: width, top: height, right: 0, bottom: 0 };
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (colors[y * width + x] === background) continue;
      content.pixels++;
      content.left = Math.min(content.left, x);
      content.top = Math.min(content.top, y);
      content.right = Math.max(content.right, x + 1);
      content.bottom = y + 1;
    }
  }
  return content.pixels ? content : undefined;
}
