// The test tools that a story needs in order to be drawn. They come without the rest.
import * as spies from './testing/spies.js';

export * from './testing/spies.js';
/** What `@storybook/jest` calls them. */
export const jest = spies;
