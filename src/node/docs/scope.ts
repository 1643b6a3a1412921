import type { StoryEntry } from '../../model/catalog.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { brandingOf } from '../project/branding.js';
import type { StorybookSetup } from '../project/storybook/setup.js';
import type { Contents } from '../read/contents.js';
import type { Omission } from '../read/storybook/omissions.js';

/** What the pages of one catalog share. */
export interface DocsScope {
  /** The ids that `#/docs/…` can name. */
  ids: Set<string>;
  stories: Map<string, StoryEntry>;
  pageIdsByFile: Map<string, string>;
  storybook?: StorybookSetup;
  /** Files to copy, by their path in the site. */
  media: Map<string, string>;
  errors: Diagnostic[];
  /** What is wrong in a Storybook project's docs, which never fail the build. */
  warnings: Diagnostic[];
  omissions: Omission[];
  /** The files that were read or looked for. */
  inputs: Set<string>;
}

export function scopeOf({ project, components, pages }: Contents): DocsScope {
  const pageIdsByFile = new Map<string, string>();
  for (const { id, docs, mdxFile } of components) {
    if (docs?.file?.endsWith('.md')) pageIdsByFile.set(docs.file, id);
    if (mdxFile) pageIdsByFile.set(mdxFile, id);
  }
  for (const { id, file } of pages) pageIdsByFile.set(file, id);
  return {
    ids: new Set([...components, ...pages].map(({ id }) => id)),
    stories: new Map(components.flatMap(({ stories }) => stories.map((story) => [story.id, story]))),
    pageIdsByFile,
    storybook: project.storybook,
    // Asked for before the generators run, or a missing logo would be reported as a generator's fault.
    media: brandingOf(project).media,
    errors: [],
    warnings: [],
    omissions: [],
    inputs: new Set(),
  };
}

/** What is in a dotfile or a dot folder was not meant to be published. */
export function isHidden(path: string): boolean {
  return path.split(/[/\\]/).some((part) => part.startsWith('.') && part !== '.' && part !== '..');
}
