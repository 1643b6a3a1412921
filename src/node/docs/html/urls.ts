import { basename, dirname, join, posix, resolve } from 'node:path';
import { formatRoute, type Route } from '../../../model/route.js';
import { slugOf as storybookSlugOf } from '../../../model/storybook-ids.js';
import { routeOfStorybookLink } from '../../../model/storybook-link.js';
import { didYouMean, type Place } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { placeOf } from '../../base/place-of.js';
import { publishLinked } from '../linked-files.js';
import { isRemote, markdown } from '../markdown.js';
import { sectionLink, slugOf } from '../outline.js';
import { isHidden, type DocsScope } from '../scope.js';
import { scriptScheme, type Addresses } from './addresses.js';

const storybookDocument = /^[./]*((index|iframe)\.html)?$/;

function partsOf(url: string): { path: string; search: string; hash: string } {
  const [, path = '', search = '', hash = ''] = /^([^?#]*)([^#]*)#?(.*)$/s.exec(url) ?? [];
  return { path: markdown.normalizeLinkText(path), search, hash: markdown.normalizeLinkText(hash) };
}

/** The file that `staticDirs` publishes at a path of the site. */
export function staticFileAt(sitePath: string, { storybook, inputs }: DocsScope): string | undefined {
  const path = posix.join('/', sitePath);
  const candidates = (storybook?.statics ?? []).flatMap(({ from, to }) => {
    if (isFile(from)) return path === `/${to || basename(from)}` ? from : [];
    const folder = posix.join('/', to, '/');
    return path.startsWith(folder) ? join(from, path.slice(folder.length)) : [];
  });
  for (const file of candidates) inputs.add(file);
  return isHidden(path) ? undefined : candidates.findLast(isFile);
}

/** Turns the addresses in one page of Storybook's docs into the site's. One that leads nowhere is a warning. */
export class Urls implements Addresses {
  readonly anchors = new Set<string>();

  constructor(
    private readonly pageId: string,
    private readonly scope: DocsScope,
  ) {}

  /** Where a link leads, unless it is broken or would run code. */
  link(url: string, place: Place): string | undefined {
    if (scriptScheme.test(url)) return undefined;
    if (isRemote(url) || url.startsWith('#/')) return url;
    const { path, search, hash } = partsOf(url);
    const section = hash && (this.anchors.has(hash) ? hash : slugOf(hash));
    const route = this.routeOf(url);
    if (route) return this.checked(route, section, url, place);
    if (!path && !search) return sectionLink(this.pageId, section);
    if (storybookDocument.test(path)) return '#/';
    const pageId = place.file && this.scope.pageIdsByFile.get(resolve(dirname(place.file), path));
    return pageId ? sectionLink(pageId, section) : this.file(url, place);
  }

  /** The site's copy of an image or the like. There is none of what lies on another host. */
  asset(url: string, place: Place): string | undefined {
    if (/^data:(image|font|audio|video)\//i.test(url)) return url;
    return isRemote(url) || url.startsWith('data:') ? undefined : this.file(url, place);
  }

  /** What a link to a story or docs entry of the same Storybook means. */
  routeOf(url: string): Route | undefined {
    const { path, search } = partsOf(url);
    const docsName = storybookSlugOf(this.scope.storybook?.docsName ?? '');
    // Storybook's docs also take the value of `path` by itself.
    if (/^\/(docs|story)\/[^/.]+$/.test(path)) return routeOfStorybookLink(`?path=${path}`, docsName);
    return storybookDocument.test(path) ? routeOfStorybookLink(search, docsName) : undefined;
  }

  private checked(route: Route, section: string, url: string, place: Place): string | undefined {
    const { ids, stories } = this.scope;
    if (route.view === 'story' && stories.has(route.id)) return formatRoute(route);
    // As in Storybook, a link whose last part is out of date still finds its component.
    const [componentId = ''] = route.id.split('--');
    const id = [route.id, componentId].find((each) => ids.has(each));
    if (id) return sectionLink(id, section);
    const remedy = `${didYouMean(componentId, ids)}Correct the link.`;
    return this.warn(url, place, `The link leads nowhere: there is no "${route.id}".`, remedy);
  }

  private file(url: string, place: Place): string | undefined {
    const { media, inputs } = this.scope;
    if (media.has(url)) return url;
    const { path } = partsOf(url);
    if (staticFileAt(path, this.scope)) return `.${encodeURI(posix.join('/', path))}`;
    if (place.file && !path.startsWith('/') && !isHidden(path)) {
      const file = resolve(dirname(place.file), path);
      inputs.add(file);
      if (isFile(file)) return publishLinked(file, path, place.file, this.scope);
    }
    const remedy = 'Give its path from this file, or from a folder in `staticDirs`.';
    return this.warn(url, place, `The file "${path}" does not exist, or is hidden.`, remedy);
  }

  private warn(url: string, place: Place, message: string, remedy: string): undefined {
    const exact = place.file && !place.line ? placeOf(place.file, url) : place;
    this.scope.warnings.push({ code: 'broken-docs', ...exact, message, remedy });
    return undefined;
  }
}
