import { dataKnob } from '../knobs/data-knob.js';
import { knobs } from '../knobs/knobs.js';
import { keyOfPublisher } from './channel.js';
import { defineBuilder, type DataBuilder } from './data-builder.js';

const latin =
  'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore et dolore magna aliqua.'.split(
    ' ',
  );

const always = (): boolean => true;

function placeholder(width: string, height: string, color: string): HTMLElement {
  const box = document.createElement('div');
  Object.assign(box.style, { width, height, maxWidth: '100%', backgroundColor: color, borderRadius: '4px' });
  return box;
}

const plain = defineBuilder({
  id: 'knob',
  label: 'Knob',
  fits: ({ knob }) => !!knob,
  knob: ({ knob }) => knob,
});

const lorem = defineBuilder({
  id: 'lorem',
  label: 'Lorem ipsum',
  fits: ({ kind, knob }) => kind === 'slot' || (kind === 'string' && knob?.control.type === 'text'),
  onlyOnRequest: always,
  knob({ value, options }) {
    const words = Number(options.words ?? (typeof value === 'string' && value.match(/\S+/g)?.length)) || 8;
    return {
      ...knobs.int(words, { min: 1, max: Math.max(200, words), slider: true }),
      caption: (count) => `${count} ${count === 1 ? 'word' : 'words'}`,
    };
  },
  build: (count: number) =>
    Array.from({ length: count }, (_, index) => latin[index % latin.length])
      .join(' ')
      .replace(/,$/, ''),
});

const box = defineBuilder({
  id: 'placeholder',
  label: 'Placeholder',
  fits: ({ kind }) => kind === 'slot',
  onlyOnRequest: always,
  knob: () =>
    dataKnob(
      { width: 160, height: 80, color: '#c7c7d1' },
      {
        kind: 'object',
        fields: [
          { name: 'width', kind: 'number' },
          { name: 'height', kind: 'number' },
          { name: 'color', kind: 'string' },
        ],
      },
    ),
  build: ({ width, height, color }) => placeholder(`${width}px`, `${height}px`, color),
});

const boxes = defineBuilder({
  id: 'placeholders',
  label: 'List of placeholders',
  fits: ({ kind }) => kind === 'slot',
  onlyOnRequest: always,
  knob: () => knobs.int(3, { min: 0, max: 50, slider: true }),
  build(count) {
    const list = new DocumentFragment();
    list.append(
      ...Array.from({ length: count }, (_, index) =>
        placeholder('160px', '32px', index % 2 ? '#dcdce3' : '#c7c7d1'),
      ),
    );
    return list;
  },
});

const publisher = defineBuilder({
  id: 'publisher',
  label: 'Publisher',
  fits: ({ value }) => !!keyOfPublisher(value),
});

const stub = defineBuilder({
  id: 'stub',
  label: 'Stub that logs its calls',
  fits: ({ kind }) => kind === 'function',
  // Many elements act differently as soon as they have a callback at all.
  onlyOnRequest: ({ isGiven }) => !isGiven,
  build: (_, { name, value, log }) =>
    function (this: unknown, ...values: unknown[]): unknown {
      log(`${name}()`, values);
      return typeof value === 'function' ? value.apply(this, values) : undefined;
    },
});

const nothing = defineBuilder({
  id: 'null',
  label: 'Null',
  fits: ({ nullable }) => nullable,
  onlyOnRequest: always,
  build: () => null,
});

const readOnly = defineBuilder({ id: 'readonly', label: 'Read-only', fits: always });

/** In the order in which they are tried. */
export const builtInBuilders: DataBuilder[] = [plain, lorem, box, boxes, publisher, stub, nothing, readOnly];
