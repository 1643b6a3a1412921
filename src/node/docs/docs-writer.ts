import type { Cache } from '../base/cache.js';
import { throwErrors, type Diagnostic, type OnErrors } from '../base/diagnostics.js';
import { isFile, isInstalled } from '../base/paths.js';
import type { SiteFiles } from '../base/site-file.js';
import type { Contents } from '../read/contents.js';
import { docsFiles } from './docs-files.js';
import type { MdxPages } from './mdx/mdx-pages.js';
import type { RenderedMdx } from './mdx/render-page.js';
import { scopeOf, type DocsScope } from './scope.js';

/** A template's fault is found once for each component that uses it. */
function distinct(warnings: Diagnostic[]): Diagnostic[] {
  return [...new Map(warnings.map((each) => [`${each.file} ${each.line} ${each.message}`, each])).values()];
}

/** Makes a catalog's docs. It keeps rendered MDX from one run to the next. */
export class DocsWriter {
  private mdxPages: MdxPages | undefined;

  constructor(private readonly onErrors: OnErrors = throwErrors) {}

  /** The contents come back with the text of their MDX pages, and with what the docs have to report. */
  async write(read: Contents, cache?: Cache<string>): Promise<{ contents: Contents; docs: SiteFiles }> {
    const scope = scopeOf(read);
    const rendered = await this.renderMdx(read, scope);
    const pages = read.pages.map((page) => {
      const mdx = rendered.get(page.id);
      return mdx ? { ...page, markdown: mdx.markdown, description: mdx.description } : page;
    });
    const docs = docsFiles({ ...read, pages }, scope, rendered, cache);
    this.onErrors(distinct(scope.errors));

    const inputs = [...scope.inputs].filter((file) => !isInstalled(file) && isFile(file));
    const storybook = read.storybook && {
      ...read.storybook,
      files: new Set([...read.storybook.files, ...inputs]),
      omissions: [...read.storybook.omissions, ...scope.omissions],
    };
    const warnings = [...read.warnings, ...distinct(scope.warnings)];
    return { contents: { ...read, pages, storybook, warnings }, docs };
  }

  /** The compiler loads only for a project that has MDX. */
  private async renderMdx(contents: Contents, scope: DocsScope): Promise<Map<string, RenderedMdx>> {
    const { project, components, pages } = contents;
    if (!components.some(({ mdxFile }) => mdxFile) && !pages.some(({ mdx }) => mdx)) return new Map();
    this.mdxPages ??= new (await import('./mdx/mdx-pages.js')).MdxPages(project);
    return this.mdxPages.render(contents, scope);
  }
}
