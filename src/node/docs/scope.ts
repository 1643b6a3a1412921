import { realpathSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import type { StoryEntry } from '../../model/catalog.js';
import type { Diagnostic } from '../base/diagnostics.js';
import { isFolder } from '../base/paths.js';
import { brandingOf } from '../project/branding.js';
import type { StorybookSetup } from '../project/storybook/setup.js';
import type { Contents } from '../read/contents.js';
import { previewKey } from '../read/stories/preview-fences.js';
import type { Omission } from '../read/storybook/omissions.js';

/** What the pages of one catalog share. */
export interface DocsScope {
  /** The ids that `#/docs/…` can name. */
  ids: Set<string>;
  stories: Map<string, StoryEntry>;
  pageIdsByFile: Map<string, string>;
  /** The ids of the stories of `html preview` fences, by `previewKey`. */
  previews: Map<string, string>;
  /** The real paths of the folders whose files a link may publish. */
  linkable: string[];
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
    if (docs?.file && /\.md$/i.test(docs.file)) pageIdsByFile.set(docs.file, id);
    if (mdxFile) pageIdsByFile.set(mdxFile, id);
  }
  for (const { id, file, sameAs } of pages) pageIdsByFile.set(file, sameAs ?? id);
  // A link to a folder leads to its own page, as on GitHub.
  for (const [file, id] of [...pageIdsByFile])
    if (/^(index|readme)\.md$/i.test(basename(file))) pageIdsByFile.set(dirname(file), id);
  const stories = components.flatMap((component) => component.stories);
  const previews = stories.flatMap(({ id, fence, source = '' }) =>
    fence ? [[previewKey(fence.file, source), id] as const] : [],
  );
  const linked = (project.config.linkedFolders ?? []).map((folder) => resolve(project.base, folder));
  return {
    ids: new Set([...components, ...pages].map(({ id }) => id)),
    stories: new Map(stories.map((story) => [story.id, story])),
    previews: new Map(previews),
    linkable: [project.root, ...linked].filter(isFolder).map((folder) => realpathSync(folder)),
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
