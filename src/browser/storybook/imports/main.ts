// What an import from any of Storybook's packages gives, but for its test tools. A name that is not here gets `inert`.
import { channel } from '../channel.js';
import { FactoryPreview } from '../factories.js';
import type { Decorator, PreviewAnnotations, StoryContext, Values } from '../types.js';

export { nameOfExport as storyNameFromExport, slugOf as sanitize } from '../../../model/storybook-ids.js';
export { action } from '../running-story.js';
export { MINIMAL_VIEWPORTS } from '../viewports.js';
export { actions, withActions } from './actions.js';
export { INITIAL_VIEWPORTS } from './devices.js';
export * from './hooks.js';
export { hrefTo, linkTo, navigate, toId, withLinks } from './links.js';
export { DecoratorHelpers, withThemeByClassName, withThemeByDataAttribute } from './themes.js';

export const global = window;
export const logger = console;
export const addons = { getChannel: () => channel, hasChannel: () => true, ready: async () => channel };

export function definePreview(preview: PreviewAnnotations): FactoryPreview {
  return new FactoryPreview(preview);
}

function asGiven<T>(value: T): T {
  return value;
}

// `config` is the designs addon's.
export { asGiven as config, asGiven as definePreviewAddon };

/** Helper packages read the manifest from this global. */
const manifestName = '__STORYBOOK_CUSTOM_ELEMENTS_MANIFEST__';

export function setCustomElementsManifest(manifest: unknown): void {
  Reflect.set(window, manifestName, manifest);
}

export function getCustomElements(): unknown {
  return Reflect.get(window, manifestName);
}

export { setCustomElementsManifest as setCustomElements };

interface DecoratorMaking {
  parameterName: string;
  skipIfNoParametersOrOptions?: boolean;
  wrapper(story: Parameters<Decorator>[0], context: StoryContext, settings: Values): unknown;
}

/** What it makes is a decorator, and also a function that takes options and gives one. */
export function makeDecorator({
  parameterName,
  skipIfNoParametersOrOptions,
  wrapper,
}: DecoratorMaking): unknown {
  const withOptions =
    (options?: unknown): Decorator =>
    (story, context) => {
      const parameters = context.parameters[parameterName] as Values | undefined;
      const isSkipped = parameters?.disable || (skipIfNoParametersOrOptions && !options && !parameters);
      return isSkipped ? story() : wrapper(story, context, { options, parameters });
    };
  return (first: unknown, context: StoryContext) =>
    typeof first === 'function' ? withOptions()(first as () => unknown, context) : withOptions(first);
}

/** It can be read from, called and constructed without harm. As a decorator, it leaves the story as it is. */
export const inert: unknown = new Proxy(function () {}, {
  get(target, key) {
    if (key === Symbol.toPrimitive) return () => '';
    if (key === 'prototype') return target.prototype;
    return key === 'then' || typeof key === 'symbol' ? undefined : inert;
  },
  apply: (_, __, [story, context]) =>
    typeof story === 'function' && context?.canvasElement ? story() : inert,
  construct: () => inert as object,
});
