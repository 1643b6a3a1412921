import { keyOfPublisher } from './channel.js';
import { defineBuilder, type DataBuilder } from './data-builder.js';
import { lorem } from './lorem.js';
import { placeholder, placeholders } from './placeholders.js';

const always = (): boolean => true;

const plain = defineBuilder({
  id: 'knob',
  label: 'Knob',
  fits: ({ knob }) => !!knob,
  knob: ({ knob }) => knob,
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
export const builtInBuilders: DataBuilder[] = [
  plain,
  lorem,
  placeholder,
  placeholders,
  publisher,
  stub,
  nothing,
  readOnly,
];
