import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import type { Focus } from '../../../model/scenarios.js';

export interface Comparison {
  /** Why the pictures count as different. Absent when they do not. */
  reason?: string;
  difference?: Buffer;
  focus?: Focus;
}

/** How far apart two colours may be, from 0 to 1, and still be the same pixel. */
const colorTolerance = 0.02;
const bytesPerPixel = 4;
/** Opaque red, in which pixelmatch paints the pixels that differ. */
const differenceColor = 0xff0000ff;

/** The middle one of the pixels that differ. */
function focusOf({ data, width, height }: PNG): Focus {
  const changed: number[] = [];
  for (let pixel = 0; pixel < width * height; pixel++) {
    if (data.readUInt32BE(pixel * bytesPerPixel) === differenceColor) changed.push(pixel);
  }
  const middle = changed[Math.floor(changed.length / 2)] ?? 0;
  const percent = (share: number): number => Math.round(share * 100);
  return { x: percent((middle % width) / width), y: percent(middle / width / height) };
}

function decode(image: Buffer): PNG | undefined {
  try {
    return PNG.sync.read(image);
  } catch {
    return undefined;
  }
}

function sizeOf({ width, height }: PNG): string {
  return `${width}×${height}`;
}

/** Pictures of two sizes are compared at the larger, with their top left corners together. */
function differenceOf(before: PNG, after: PNG): { picture: PNG; count: number } {
  const width = Math.max(before.width, after.width);
  const height = Math.max(before.height, after.height);
  const padded = (image: PNG): Buffer => {
    const larger = new PNG({ width, height });
    PNG.bitblt(image, larger, 0, 0, image.width, image.height);
    return larger.data;
  };
  const picture = new PNG({ width, height });
  // Edges count too: a border that has moved by a pixel looks like anti-aliasing.
  const options = { threshold: colorTolerance, includeAA: true };
  const count = pixelmatch(padded(before), padded(after), picture.data, width, height, options);
  return { picture, count };
}

export function compareImages(before: Buffer, after: Buffer, threshold: number): Comparison {
  if (before.equals(after)) return {};
  const oldImage = decode(before);
  const newImage = decode(after);
  if (!oldImage || !newImage)
    return { reason: 'The baseline is not a PNG file. If it is kept in Git LFS, fetch it.' };

  const { picture, count } = differenceOf(oldImage, newImage);
  const isSameSize = sizeOf(oldImage) === sizeOf(newImage);
  if (isSameSize && count <= threshold * picture.width * picture.height) return {};
  const reason = isSameSize
    ? `${count} pixels differ from the baseline.`
    : `The size is ${sizeOf(newImage)}, and the baseline's is ${sizeOf(oldImage)}.`;
  return { reason, difference: PNG.sync.write(picture), focus: focusOf(picture) };
}
