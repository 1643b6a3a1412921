// Storybook's story index, version 5, which is what a site's `index.json` holds.
import { nameOfExport, slugOf } from '../../../model/storybook-ids.js';
import type { Diagnostic } from '../../base/diagnostics.js';
import { relativePath } from '../../base/paths.js';
import type { StoriesEntry, StorybookSetup } from '../../project/storybook/setup.js';
import { combineTags, titleOf } from './ids.js';
import type { CsfFile, CsfStory } from './parse-csf.js';
import type { MdxFile } from './parse-mdx.js';
import type { PreviewFacts } from './parse-preview.js';

export interface IndexEntry {
  type: 'story' | 'docs';
  subtype?: 'story';
  id: string;
  name: string;
  title: string;
  importPath: string;
  tags: string[];
  exportName?: string;
  storiesImports?: string[];
}

/** An entry with what it was made from. */
export interface Indexed extends IndexEntry {
  /** The part of the id before `--`. */
  componentId: string;
  csf?: CsfFile;
  story?: CsfStory;
  mdx?: MdxFile;
}

/** Storybook has given every entry the tag `manifest` since 10.2. */
function usualTags(version = '11'): string[] {
  const [major = 0, minor = 0] = version.split('.').map(Number);
  return major > 10 || (major === 10 && minor >= 2) ? ['dev', 'test', 'manifest'] : ['dev', 'test'];
}

export class Indexer {
  readonly problems: Diagnostic[] = [];
  private readonly entries = new Map<string, Indexed>();
  private readonly projectTags: string[];

  constructor(
    private readonly setup: StorybookSetup,
    preview: PreviewFacts,
  ) {
    this.projectTags = [...usualTags(setup.version), ...preview.tags];
  }

  private importPathOf(file: string): string {
    return relativePath(this.setup.root, file).replace(/^(?!\.\.\/)/, './');
  }

  /** A file's stories, after its docs entry if it has one. */
  entriesOfCsf(csf: CsfFile, from: StoriesEntry): Indexed[] {
    const { autodocs, docsName } = this.setup;
    const title = titleOf(csf.file, csf.title, from);
    const componentId = slugOf(csf.id ?? title);
    const shared = { title, componentId, csf, importPath: this.importPathOf(csf.file) };
    const stories = csf.stories.map((story): Indexed => {
      const { exportName, name } = story;
      const played = csf.hasPlay || story.hasPlay ? ['play-fn'] : [];
      const tags = combineTags(this.projectTags, csf.tags, story.tags, played);
      const id = `${componentId}--${slugOf(nameOfExport(exportName))}`;
      return { ...shared, type: 'story', subtype: 'story', id, name, tags, exportName, story };
    });
    const isTagged = stories.some(({ tags }) => tags.includes('autodocs'));
    const [first] = stories;
    if (!first || !(autodocs === 'tag' ? isTagged : autodocs)) return stories;
    const id = `${componentId}--${slugOf(docsName)}`;
    return [
      { ...shared, type: 'docs', id, name: docsName, tags: first.tags, storiesImports: [] },
      ...stories,
    ];
  }

  /** `owner` is the first story of the story file that the page is attached to. */
  entryOfMdx(mdx: MdxFile, from: StoriesEntry, owner: Indexed | undefined): Indexed {
    const { docsName } = this.setup;
    const title = owner?.title ?? titleOf(mdx.file, mdx.title, from);
    const componentId = owner?.componentId ?? slugOf(mdx.id ?? title);
    const name = mdx.name ?? (owner?.csf ? attachedName(mdx.file, owner.csf.file, docsName) : docsName);
    const kind = owner ? 'attached-mdx' : 'unattached-mdx';
    return {
      type: 'docs',
      id: `${componentId}--${slugOf(name)}`,
      name,
      title,
      importPath: this.importPathOf(mdx.file),
      storiesImports: owner ? [owner.importPath] : [],
      tags: combineTags(this.projectTags, owner?.tags ?? [], mdx.tags, [kind]),
      componentId,
      csf: owner?.csf,
      mdx,
    };
  }

  /** Of two entries with one id, an MDX page wins over automatic docs, and otherwise the first stays. */
  add(entry: Indexed): void {
    const first = this.entries.get(entry.id);
    const isAutomatic = ({ type, mdx }: Indexed): boolean => type === 'docs' && !mdx;
    const place = entry.story?.place ?? { file: entry.mdx?.file ?? entry.csf?.file };
    if (!entry.componentId || entry.id.endsWith('--')) {
      const message = `"${entry.title}/${entry.name}" gives no id, so it is left out.`;
      this.problems.push({
        code: 'story-skipped',
        ...place,
        message,
        remedy: 'Put a letter or digit in its name.',
      });
    } else if (!first || (isAutomatic(first) && !isAutomatic(entry))) this.entries.set(entry.id, entry);
    else if (!isAutomatic(entry)) {
      const message = `The id "${entry.id}" is also one of ${first.importPath}, so this one is left out.`;
      this.problems.push({ code: 'story-skipped', ...place, message, remedy: 'Rename one of them.' });
    }
  }

  get all(): Indexed[] {
    return [...this.entries.values()];
  }
}

/** An attached page goes by its file's name, unless that is the name of its story file. */
function attachedName(mdxFile: string, csfFile: string, docsName: string): string {
  const stemOf = (file: string): string => /([^/\\.]*)[^/\\]*$/.exec(file)?.[1] ?? file;
  return stemOf(mdxFile) === stemOf(csfFile) ? docsName : stemOf(mdxFile);
}

export function publicEntry(entry: Indexed): IndexEntry {
  const { type, subtype, id, name, title, importPath, tags, exportName, storiesImports } = entry;
  return { type, subtype, id, name, title, importPath, tags, exportName, storiesImports };
}
