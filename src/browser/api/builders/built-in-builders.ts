import { keyOfPublisher } from './channel.js';
import { defineBuilder, type DataBuilder } from './data-builder.js';

const always = (): boolean => true;

/** A builder that is never a default, so its code can wait until it is chosen. */
function onRequest(
  id: string,
  label: string,
  fits: DataBuilder['fits'],
  load: () => Promise<object>,
): DataBuilder {
  const builder: DataBuilder = {
    id,
    label,
    fits,
    onlyOnRequest: always,
    load: async () => Object.assign(builder, await load()),
  };
  return builder;
}

const isSlot: DataBuilder['fits'] = ({ kind }) => kind === 'slot';

const lorem = onRequest(
  'lorem',
  'Lorem ipsum',
  ({ kind, knob }) => kind === 'slot' || (kind === 'string' && knob?.control.type === 'text'),
  async () => (await import('./lorem.js')).lorem,
);

const placeholder = onRequest(
  'placeholder',
  'Placeholder',
  isSlot,
  async () => (await import('./placeholders.js')).placeholder,
);

const placeholders = onRequest(
  'placeholders',
  'List of placeholders',
  isSlot,
  async () => (await import('./placeholders.js')).placeholders,
);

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
