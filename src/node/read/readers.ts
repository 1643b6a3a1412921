import { Cache } from '../base/cache.js';
import type { Project } from '../project/project.js';
import type { Loose } from './manifest/manifest.js';
import type { StoryFile } from './stories/component.js';
import { TypeReader } from './types/type-reader.js';

/** What a command keeps from one run of the pipeline to the next. */
export interface Readers {
  analysis: Cache<Loose>;
  stories: Cache<StoryFile>;
  types: TypeReader;
}

export function makeReaders({ cacheFolder, aliases }: Project): Readers {
  return {
    analysis: new Cache(cacheFolder, 'analysis'),
    stories: new Cache(cacheFolder, 'stories'),
    types: new TypeReader(cacheFolder, aliases),
  };
}
