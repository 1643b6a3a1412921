// The home page, each component and each page as an HTML file that reads with no script.
import { docsFileOf, type Catalog, type Docs } from '../../../model/catalog.js';
import { docsNodes, isPlainId } from '../../../model/page-address.js';
import { buildTree, flattenTree, withoutHidden, type TreeNode } from '../../../model/tree.js';
import type { SiteFiles } from '../../base/site-file.js';
import { markdownFileOf, summaryOf } from '../../docs/llms-text.js';
import { sectionLink } from '../../docs/outline.js';
import { plainSummary } from '../../generate/component-spec.js';
import type { Generated } from '../../generate/generated.js';
import { catalogFileOf } from '../../generate/registry-generator.js';
import type { Component, Page } from '../../read/stories/component.js';
import { ShellDocuments, type DocumentOptions } from '../documents.js';
import { articleHtml, type CodeOf } from './article-html.js';
import { frameHtml, type Frame } from './frame-html.js';
import { headWriter, sitemapXml, type PageFacts } from './head-html.js';
import { contentsHtml, overviewHtml } from './lists-html.js';
import { Navigation } from './navigation-html.js';
import { notFoundDocument } from './not-found-html.js';
import { contentsFile, pageFileOf, pageLink, withPageLinks } from './page-links.js';
import { storyCodeHtml } from './story-code.js';

/** The first paragraph of prose. */
function openingOf(markdown: string): string | undefined {
  const paragraphs = markdown.replace(/<!--[^]*?-->|```[^]*?```/g, '').split(/\n\s*\n/);
  return plainSummary(
    paragraphs
      .map((each) => each.trim())
      .find((each) => /^[\p{L}\p{N}*_`[]/u.test(each) && !each.startsWith('[!')),
  );
}

function descriptionOf(entry: Component | Page, title: string): string {
  if (!('stories' in entry))
    return entry.description ?? openingOf(entry.markdown) ?? `${entry.name}, in ${title}.`;
  const subject = entry.tag ? `the <${entry.tag}> element` : entry.name;
  return summaryOf(entry) ?? `Live examples and the API of ${subject}, in ${title}.`;
}

/** Holds what all pages share, so that each costs only its own text. */
class PageMaker {
  private readonly catalog: Catalog;
  private readonly tree: TreeNode[];
  private readonly nodes: Map<string, TreeNode>;
  private readonly neighbours: Map<string, (TreeNode | undefined)[]>;
  private readonly navigation: Navigation;
  private readonly ids: Set<string>;
  private readonly codeOf: CodeOf;
  private readonly head: (facts: PageFacts) => string;
  private readonly documents: ShellDocuments;

  constructor(
    private readonly generated: Generated,
    options: DocumentOptions,
  ) {
    const { project, files, components } = generated;
    this.catalog = JSON.parse(files.get(catalogFileOf(project)) ?? '') as Catalog;
    const whole = buildTree(this.catalog);
    this.nodes = new Map(docsNodes(whole).map((node) => [node.id, node]));
    this.ids = new Set(this.nodes.keys());
    this.tree = withoutHidden(whole);
    const listed = docsNodes(this.tree);
    this.neighbours = new Map(listed.map(({ id }, index) => [id, [listed[index - 1], listed[index + 1]]]));
    this.navigation = new Navigation(this.tree);
    const stories = new Map(
      components.flatMap((owner) => owner.stories.map((story) => [story.id, { owner, story }])),
    );
    this.codeOf = (id) => {
      const found = stories.get(id);
      return found && storyCodeHtml(found.owner, found.story);
    };
    this.head = headWriter(project);
    this.documents = new ShellDocuments(options);
  }

  private body(frame: Omit<Frame, 'catalog' | 'rows'>): string {
    return frameHtml({ ...frame, catalog: this.catalog, rows: this.navigation.html(frame.node) });
  }

  home(): string {
    const { title } = this.catalog;
    const names = flattenTree(this.tree).flatMap(({ kind, name }) => (kind === 'component' ? name : []));
    const some = names.slice(0, 5).join(', ') + (names.length > 5 ? ' and more' : '');
    const description = `Live examples and docs of the Web Components in ${title}: ${some}.`;
    return this.documents.home({
      head: this.head({ file: 'index.html', title, description }),
      body: this.body({
        link: 'index.html',
        name: 'Overview',
        view: ['overview', overviewHtml(title, this.tree)],
      }),
    });
  }

  contents(): string {
    const name = 'All pages';
    const description = `Every component and page of ${this.catalog.title}.`;
    return this.documents.list(`${name} · ${this.catalog.title}`, {
      head: this.head({ file: contentsFile, title: name, description }),
      body: this.body({ link: contentsFile, name, view: ['docs', contentsHtml(this.tree)] }),
    });
  }

  page(entry: Component | Page): string {
    const { id, name, hidden: isHidden } = entry;
    const docs = JSON.parse(String(this.generated.docs.get(docsFileOf(id))?.())) as Docs;
    const article = withPageLinks(
      articleHtml(id, docs, this.neighbours.get(id) ?? [], this.codeOf),
      this.ids,
    );
    const description = descriptionOf(entry, this.catalog.title);
    const parts = {
      head: this.head({
        file: pageFileOf(id),
        title: name,
        description,
        isHidden,
        markdown: markdownFileOf(id),
      }),
      body: this.body({ link: pageLink(id), node: this.nodes.get(id), view: ['docs', article] }),
    };
    // The shell cannot tell such an id from its folder's name, so it opens by its route.
    const route = isPlainId(id) ? undefined : sectionLink(id, undefined);
    return this.documents.page(`${name} · ${this.catalog.title}`, parts, route);
  }
}

export function realPages(generated: Generated, options: DocumentOptions): SiteFiles {
  const { project, pages, components } = generated;
  let maker: PageMaker | undefined;
  const made = (): PageMaker => (maker ??= new PageMaker(generated, options));
  const entries = [...pages, ...components];
  const files: SiteFiles = new Map([
    ['index.html', () => made().home()],
    [contentsFile, () => made().contents()],
    ['404.html', () => notFoundDocument(project)],
    ...entries.map((entry) => [pageFileOf(entry.id), () => made().page(entry)] as const),
  ]);
  const { url } = project.config;
  const listed = entries.filter(({ hidden }) => !hidden).map(({ id }) => pageFileOf(id));
  if (url) files.set('sitemap.xml', () => sitemapXml(['index.html', contentsFile, ...listed], url));
  return files;
}
