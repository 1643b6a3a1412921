import { titleCase } from '../../../model/ids.js';
import type { Size } from '../../../model/messages.js';
import { refuse } from '../knobs/codecs.js';
import { makeKnob, type Codec } from '../knobs/knob.js';
import type { Addon } from './addon.js';

export interface ViewportOptions {
  presets?: Readonly<Record<string, Size>>;
  /** The limits of both sides, in CSS pixels. A size outside them is brought within. */
  min?: number;
  max?: number;
}

const devices = {
  phone: { width: 375, height: 667 },
  'large-phone': { width: 430, height: 932 },
  tablet: { width: 768, height: 1024 },
  laptop: { width: 1280, height: 800 },
};

/** The text is `fill`, a preset's name, `WIDTH` or `WIDTHxHEIGHT`. */
export function viewportCodec({
  presets = devices,
  min = 200,
  max = 3840,
}: ViewportOptions): Codec<Size | null> {
  const clamp = (length: number): number => Math.min(max, Math.max(min, length));
  const within = ({ width, height }: Size): Size =>
    height === undefined ? { width: clamp(width) } : { width: clamp(width), height: clamp(height) };
  const sizes = new Map<string, Size | null>(
    Object.entries(presets).map(([name, size]) => [name, within(size)]),
  );
  sizes.set('fill', null);
  return {
    encode(size) {
      for (const [name, preset] of sizes) if (preset === size) return name;
      return [size?.width, size?.height].filter(Boolean).join('x');
    },
    decode(text) {
      const preset = sizes.get(text);
      if (preset !== undefined) return preset;
      const [, width, height] =
        /^(\d+)(?:x(\d+))?$/.exec(text) ?? refuse('a preset, or a size such as 800x600');
      return within({ width: Number(width), height: height ? Number(height) : undefined });
    },
  };
}

export function viewport(options: ViewportOptions = {}): Addon<Size | null> {
  const codec = viewportCodec(options);
  const presets = Object.keys(options.presets ?? devices).map((value) => ({
    value,
    label: `${titleCase(value)} (${codec.decode(value)?.width})`,
  }));
  return {
    id: 'viewport',
    label: 'Viewport',
    knob: makeKnob(null, codec, {
      type: 'viewport',
      choices: [{ value: 'fill', label: 'Fill' }, ...presets],
    }),
    apply: (size, context) => (size ? context.resize(size) : undefined),
  };
}
