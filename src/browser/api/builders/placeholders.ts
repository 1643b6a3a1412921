import { dataKnob } from '../knobs/data-knob.js';
import { knobs } from '../knobs/knobs.js';
import type { DataBuilder } from './data-builder.js';

interface Box {
  width: number;
  height: number;
  color: string;
}

const grey = '#c7c7d1';
const lightGrey = '#dcdce3';

function makeBox(width: string, height: string, color: string): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, { width, height, maxWidth: '100%', backgroundColor: color, borderRadius: '4px' });
  return box;
}

/** Fills a slot with one box. */
export const placeholder: Pick<DataBuilder<Box>, 'knob' | 'build'> = {
  knob: () =>
    dataKnob(
      { width: 160, height: 80, color: grey },
      {
        kind: 'object',
        fields: [
          { name: 'width', kind: 'number' },
          { name: 'height', kind: 'number' },
          { name: 'color', kind: 'string' },
        ],
      },
    ),
  build: ({ width, height, color }) => makeBox(`${width}px`, `${height}px`, color),
};

/** Fills a slot with a number of boxes. */
export const placeholders: Pick<DataBuilder<number>, 'knob' | 'build'> = {
  knob: () => knobs.int(3, { min: 0, max: 50, slider: true }),
  build(count) {
    const list = new DocumentFragment();
    for (let index = 0; index < count; index++)
      list.append(makeBox('160px', '32px', index % 2 ? lightGrey : grey));
    return list;
  },
};
