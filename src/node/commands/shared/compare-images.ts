import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';

/** A place in a picture, in per cent of its width and height. */
export interface Focus {
  x: number;
  y: number;
}

export interface Comparison {
  /** Why the pictures count as different. Absent when they do not. */
  reason?: string;
  difference?: Buffer;
  focus?: Focus;
}

/** How far apart two colours may be, from 0 to 1, and still be the same pixel. */
const colorTolerance = 0.02;

/** The middle one of the pixels that pixelmatch has painted red. */
function focusOf({ data, width, height }: PNG): Focus {
  const changed: number[] = [];
  for (let at = 0; at < width * height; at++) if (data.readUInt32BE(at * 4) === 0xff0000ff) changed.push(at);
  const middle = changed[changed.length >> 1] ?? 0;
  const percent = (share: number): number => Math.round(share * 100);
  return { x: percent((middle % width) / width), y: percent(middle / width / height) };
}

export function compareImages(before: Buffer, after: Buffer, threshold: number): Comparison {
  if (before.equals(after)) return {};
  let images: [PNG, PNG];
  try {
    images = [PNG.sync.read(before), PNG.sync.read(after)];
  } catch {
    return { reason: 'The baseline is not a PNG file. If it is kept in Git LFS, fetch it.' };
  }
  const [width, height] = [
    Math.max(...images.map((each) => each.width)),
    Math.max(...images.map((each) => each.height)),
  ];
  const [a, b] = images.map((image) => {
    const padded = new PNG({ width, height });
    PNG.bitblt(image, padded, 0, 0, image.width, image.height);
    return padded.data;
  }) as [Buffer, Buffer];
  const picture = new PNG({ width, height });
  // Edges count too: a border that has moved by a pixel looks like anti-aliasing.
  const count = pixelmatch(a, b, picture.data, width, height, { threshold: colorTolerance, includeAA: true });
  const [oldSize, newSize] = images.map((image) => `${image.width}×${image.height}`);
  if (oldSize === newSize && count <= threshold * width * height) return {};
  const reason =
    oldSize === newSize
      ? `${count} pixels differ from the baseline.`
      : `The size is ${newSize}, and the baseline's is ${oldSize}.`;
  return { reason, difference: PNG.sync.write(picture), focus: focusOf(picture) };
}
