import { dirname, resolve } from 'node:path';
import { parseRoute } from '../../../model/route.js';
import { didYouMean, type Place } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { publishLinked } from '../linked-files.js';
import { isRemote, markdown } from '../markdown.js';
import { sectionLink, slugOf } from '../outline.js';
import { isHidden, type DocsScope } from '../scope.js';
import { scriptScheme, type Addresses } from './addresses.js';

export type OnBroken = (file: string, needle: string, message: string, remedy: string) => void;

/**
 * The addresses in Tagbook's own Markdown. Without `onBroken` the text was written for another place, as a README or a
 * manifest's description is: a link that means nothing here leaves its words, and only images are published.
 */
export class MarkdownUrls implements Addresses {
  readonly anchors = new Set<string>();

  constructor(
    private readonly pageId: string,
    private readonly scope: DocsScope,
    private readonly onBroken?: OnBroken,
  ) {}

  link(url: string, { file }: Place): string | undefined {
    if (scriptScheme.test(url)) return undefined;
    if (isRemote(url)) return url;
    if (url.startsWith('#/')) return this.checkedRoute(url, file);
    const [path = '', hash] = markdown.normalizeLinkText(url).split('#');
    const section = hash && (this.anchors.has(hash) ? hash : slugOf(hash));
    if (!path && (file || section === hash)) return sectionLink(this.pageId, section);
    if (!file) return undefined;
    const pageId = this.scope.pageIdsByFile.get(resolve(dirname(file), path));
    if (pageId) return sectionLink(pageId, section);
    return this.onBroken && this.asset(url, { file });
  }

  asset(url: string, { file }: Place): string | undefined {
    if (/^data:(image|audio|video)\//i.test(url)) return url;
    if (!file || isRemote(url) || url.startsWith('data:')) return undefined;
    if (url.startsWith('/')) return this.onBroken && url;
    const [path = ''] = markdown.normalizeLinkText(url).split('#');
    const target = resolve(dirname(file), path);
    if (isFile(target) && !isHidden(path)) return publishLinked(target, path, file, this.scope);
    const message = `The file "${path}" does not exist, or is hidden.`;
    this.onBroken?.(file, path, message, 'Give its path from this file.');
    return this.onBroken && url;
  }

  private checkedRoute(url: string, file: string | undefined): string {
    const { view, id } = parseRoute(url);
    const known = view === 'docs' ? this.scope.ids : this.scope.stories;
    if (file && (view === 'docs' || view === 'story') && !known.has(id)) {
      const remedy = `${didYouMean(id, known.keys())}Correct the link.`;
      this.onBroken?.(file, url, `The link leads nowhere: there is no "${id}".`, remedy);
    }
    return url;
  }
}
