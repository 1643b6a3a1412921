import { knobs } from '../knobs/knobs.js';
import type { DataBuilder } from './data-builder.js';

const sentence =
  'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua.';
const latin = sentence.split(' ');
const usualWords = 8;
const mostWords = 200;

function countWords(value: unknown): number | undefined {
  return typeof value === 'string' ? value.match(/\S+/g)?.length : undefined;
}

/** Filler text. It starts with as many words as the value that it replaces. */
export const lorem: Pick<DataBuilder<number>, 'knob' | 'build'> = {
  knob({ value, options }) {
    const words = Number(options.words ?? countWords(value)) || usualWords;
    return {
      ...knobs.int(words, { min: 1, max: Math.max(mostWords, words), slider: true }),
      caption: (count) => `${count} ${count === 1 ? 'word' : 'words'}`,
    };
  },
  build: (count: number) =>
    Array.from({ length: count }, (_, index) => latin[index % latin.length])
      .join(' ')
      .replace(/,$/, ''),
};
