// The addresses in a page's file. They are from the site's root, which its `<base>` names.
import { fileNameOf } from '../../../model/file-names.js';
import { hashOfParams, isPlainId, pagesFolder } from '../../../model/page-address.js';
import { parseRoute } from '../../../model/route.js';
import { escapeHtml } from '../../base/escape.js';

/** The list of all pages. */
export const contentsFile = `${pagesFolder}/index.html`;

export function pageFileOf(id: string): string {
  return `${pagesFolder}/${isPlainId(id) ? id : fileNameOf(id)}/index.html`;
}

/** It names the file, since not every host knows that a folder means its `index.html`. */
export function pageLink(id: string): string {
  return encodeURI(pageFileOf(id));
}

/** Points each `#/docs/…` link at its page's file. */
export function withPageLinks(html: string, ids: Set<string>): string {
  return html.replace(/ href="(#\/docs\/[^"]*)"/g, (whole, href: string) => {
    const { id, params } = parseRoute(
      href.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))),
    );
    return ids.has(id) ? ` href="${escapeHtml(pageLink(id) + hashOfParams(params))}"` : whole;
  });
}

/** The address that search engines should know a file by. */
export function publicUrlOf(file: string, siteUrl: string): string {
  return siteUrl.replace(/\/?$/, '/') + encodeURI(file.replace(/(?<=^|\/)index\.html$/, ''));
}
