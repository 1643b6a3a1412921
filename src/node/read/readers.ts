import { Cache } from '../base/cache.js';
import { throwErrors, type OnErrors } from '../base/diagnostics.js';
import type { Project } from '../project/project.js';
import type { Loose } from './manifest/manifest.js';
import type { Component, StoryFile } from './stories/component.js';
import { TypeReader } from './types/type-reader.js';

/** What a command keeps from one run of the pipeline to the next. */
export interface Readers {
  analysis: Cache<Loose>;
  stories: Cache<StoryFile>;
  types: TypeReader;
  onErrors: OnErrors;
  /** The components of the last run's story files. One whose file is broken now keeps its place. */
  lastWritten: Component[];
}

export function makeReaders({ cacheFolder, aliases }: Project, onErrors = throwErrors): Readers {
  return {
    analysis: new Cache(cacheFolder, 'analysis'),
    stories: new Cache(cacheFolder, 'stories'),
    types: new TypeReader(cacheFolder, aliases),
    onErrors,
    lastWritten: [],
  };
}
