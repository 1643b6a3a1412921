import type { Control } from '../../../model/controls.js';
import { withoutScriptUrl } from '../../base/untrusted.js';
import { booleanCodec, mappingCodec, numberCodec } from './codecs.js';
import { jsonCodec } from './json-codec.js';
import { makeKnob, type ArgOptions, type Codec, type ControlElement, type Knob } from './knob.js';

export type ChoiceStyle = 'dropdown' | 'radio' | 'segments';

/** In these knobs `label` describes a value, so the row's own label is `title`. */
export interface LabelsValues<T> extends Omit<ArgOptions, 'label'> {
  title?: string;
  label(value: T): string;
}

export interface SliderOptions<T> extends LabelsValues<T> {
  min: number;
  max: number;
  step?: number;
  /** The slider's position for a value. */
  encode(value: T): number;
  decode(position: number): T;
}

export interface FieldOptions<T> extends ArgOptions {
  /** Throws an error to say what is wrong with the text. */
  parse(text: string): T;
  format(value: T): string;
  multiline?: boolean;
}

export interface ElementOptions<T> extends ArgOptions, Partial<Codec<T>> {
  /** Makes the control: an element with a `value` property, which fires `input` or `change`. */
  element(): ControlElement<T>;
}

export interface StatefulOptions<T, Setting> extends ArgOptions {
  /** The knob for the part of the value that the panel shows and the link keeps. */
  knob: Knob<Setting>;
  /** Runs once when the story opens. Call `changed` whenever the value changes by itself. */
  create(changed: () => void): T;
  read(value: T): Setting;
  write(value: T, setting: Setting): void;
  /** Runs when the story is left. */
  dispose?(value: T): void;
}

export function choiceKnob<T>(
  value: T,
  entries: (readonly [string, T])[],
  options: ArgOptions & { style?: ChoiceStyle },
): Knob<T> {
  const control: Control = {
    type: 'select',
    choices: entries.map(([label]) => ({ value: label, label })),
    style: options.style,
  };
  return makeKnob(value, mappingCodec(entries), control, options);
}

/** Knobs for any type, from a generic control up to one with its own state. */
export const customKnobs = {
  customSlider<T>(value: T, options: SliderOptions<T>): Knob<T> {
    const { min, max, step = 1 } = options;
    const position = numberCodec({ min, max });
    const codec: Codec<T> = {
      encode: (each) => position.encode(options.encode(each)),
      decode: (text) => options.decode(position.decode(text)),
    };
    const knob = makeKnob(
      value,
      codec,
      { type: 'number', slider: true, min, max, step },
      { ...options, label: options.title },
    );
    return { ...knob, caption: options.label };
  },

  customSwitch<T>(value: T, options: ArgOptions & { on: T; off: T }): Knob<T> {
    const codec: Codec<T> = {
      encode: (each) => String(Object.is(each, options.on)),
      decode: (text) => (booleanCodec.decode(text) ? options.on : options.off),
    };
    return makeKnob(value, codec, { type: 'boolean' }, options);
  },

  customField: <T>(value: T, options: FieldOptions<T>): Knob<T> =>
    makeKnob(
      value,
      { encode: options.format, decode: options.parse },
      { type: 'text', multiline: options.multiline },
      options,
    ),

  customDropdown: <T>(value: T, options: LabelsValues<T> & { options: readonly T[] }): Knob<T> =>
    choiceKnob(
      value,
      options.options.map((each) => [options.label(each), each] as const),
      { ...options, label: options.title },
    ),

  /** Without `encode` and `decode`, the link holds the value as JSON. */
  customControl<T>(value: T, options: ElementOptions<T>): Knob<T> {
    const { encode, decode } = { ...jsonCodec<T>(), ...options };
    return {
      ...makeKnob(value, { encode, decode }, { type: 'element' }, options),
      createControl: options.element,
    };
  },

  /** For a mutable value, such as a store. The story keeps the same one through every knob change. */
  stateful<T, Setting>(options: StatefulOptions<T, Setting>): Knob<T> {
    const { knob } = options;
    const open = (changed: () => void, signal: AbortSignal): Knob<T> => {
      let isWriting = true;
      const value = options.create(() => {
        if (!isWriting && !signal.aborted) changed();
      });
      const write = (setting: Setting): T => {
        isWriting = true;
        try {
          options.write(value, setting);
        } finally {
          isWriting = false;
        }
        return value;
      };
      const encode = (): string => knob.encode(options.read(value));
      signal.addEventListener('abort', () => options.dispose?.(value));
      // Checked here, since a value that has been written cannot be refused any more.
      const decode = (text: string): T =>
        text === encode() ? value : write(withoutScriptUrl(knob.decode(text)));
      return makeKnob(write(knob.value), { encode, decode }, knob.control, options);
    };
    return { ...(knob as Knob<unknown> as Knob<T>), ...options, open };
  },
};
