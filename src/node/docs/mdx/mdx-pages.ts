import { readFileSync } from 'node:fs';
import { Cache } from '../../base/cache.js';
import { hashOf, isFile } from '../../base/paths.js';
import { Resolver } from '../../base/resolver.js';
import type { Project } from '../../project/project.js';
import type { Contents } from '../../read/contents.js';
import { fingerprintOf } from '../../read/stories/fingerprint.js';
import type { DocsScope } from '../scope.js';
import { PreviewCss } from './preview-css.js';
import { renderPage, type MdxEntry, type RenderedMdx, type Renderer } from './render-page.js';
import type { Compiled } from './run/compile-mdx.js';
import { StoryModules } from './story-modules.js';

/** What a page was made from, besides the ids of the catalog. */
interface Sources {
  files: string[];
  componentIds: string[];
  tags: string[];
}

interface Kept {
  rendered: RenderedMdx;
  /** The page's own warnings, omissions, inputs and media. */
  scope: DocsScope;
  sources: Sources;
  /** A page without one is always rendered again. */
  key?: string;
}

function entriesOf({ components, pages }: Contents): MdxEntry[] {
  const ofComponents = components.flatMap((component) => {
    const { id, name, mdxFile } = component;
    return mdxFile ? { id, name, file: mdxFile, component } : [];
  });
  const ofPages = pages.flatMap(({ id, name, file, mdx }) =>
    mdx ? { id, name, file, component: components.find((each) => each.id === mdx.componentId) } : [],
  );
  return [...ofComponents, ...ofPages];
}

function contentHashOf(file: string): string | undefined {
  return isFile(file) ? hashOf(readFileSync(file)) : undefined;
}

/** Gives a key that differs whenever a page that was made from these sources would. */
function keyMaker(
  { components, elements }: Contents,
  scope: DocsScope,
): (entry: MdxEntry, sources: Sources) => string {
  const tags = elements.map(({ model }) => model.tag);
  const ids = hashOf(
    JSON.stringify([[...scope.ids], [...scope.stories.keys()], [...scope.pageIdsByFile], tags]),
  );
  return ({ name, file, component }, sources) =>
    JSON.stringify([
      [ids, name, file, component?.id],
      sources.files.map(contentHashOf),
      components.filter(({ id }) => sources.componentIds.includes(id)).map(fingerprintOf),
      elements.filter(({ model }) => sources.tags.includes(model.tag)).map(({ model }) => model),
    ]);
}

/** Renders a project's MDX. A second run renders only the pages whose sources have changed. */
export class MdxPages {
  private readonly cache: Cache<Compiled>;
  private kept = new Map<string, Kept>();

  constructor({ cacheFolder }: Project) {
    this.cache = new Cache(cacheFolder, 'mdx');
  }

  /** By the id of the page or component. Their warnings, omissions, inputs and media are added to `scope`. */
  render(contents: Contents, scope: DocsScope): Map<string, RenderedMdx> {
    const resolver = new Resolver('code', contents.project.aliases);
    let previewCss: PreviewCss | undefined;
    const renderer: Renderer = {
      contents,
      storyModules: new StoryModules(contents.components, contents.storybook?.files ?? new Set()),
      resolver,
      previewCss: () => (previewCss ??= new PreviewCss(contents, scope, resolver)),
      cache: this.cache,
    };
    const keyOf = keyMaker(contents, scope);
    const renderAnew = (entry: MdxEntry): Kept => {
      const own: DocsScope = { ...scope, media: new Map(), warnings: [], omissions: [], inputs: new Set() };
      const { rendered, page, hasUnresolved } = renderPage(entry, own, renderer);
      const sources = {
        files: [...own.inputs],
        componentIds: [...page.used].map(({ id }) => id),
        tags: [...page.usedElements].map(({ model }) => model.tag),
      };
      return { rendered, scope: own, sources, key: hasUnresolved ? undefined : keyOf(entry, sources) };
    };

    const before = this.kept;
    this.kept = new Map();
    for (const entry of entriesOf(contents)) {
      const old = before.get(entry.id);
      const kept = old && old.key === keyOf(entry, old.sources) ? old : renderAnew(entry);
      this.kept.set(entry.id, kept);
      scope.warnings.push(...kept.scope.warnings);
      scope.omissions.push(...kept.scope.omissions);
      for (const file of kept.scope.inputs) scope.inputs.add(file);
      for (const [path, file] of kept.scope.media) scope.media.set(path, file);
    }
    // Only the first run compiles every file, and the cache keeps only what a run has used.
    if (!before.size) this.cache.save();
    return new Map([...this.kept].map(([id, { rendered }]) => [id, rendered]));
  }
}
