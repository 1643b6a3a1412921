// Gives docs the address of their own file, `docs/ID/`. All other views stay after the `#` of the home page.
import { hashOfParams, isPlainId, pagesFolder, paramsOfHash } from '../../model/page-address.js';
import { formatRoute, parseRoute, type Route } from '../../model/route.js';
import { inlinedSite } from '../ui/fetch-json.js';
import type { Router } from '../ui/router.js';

let isInUse = false;

/** A host may not know that a folder means its `index.html`, so addresses name that file if the first one did. */
function fileName(): string {
  return location.pathname.endsWith('/index.html') ? 'index.html' : '';
}

/** Pins what relative URLs start from, since the document's own address will change. Returns the home page. */
function pinBase(): URL {
  const written = document.querySelector('base');
  const home = written ? new URL(`./${fileName()}${location.search}`, written.href) : new URL(location.href);
  home.hash = '';
  const base = written ?? document.head.appendChild(document.createElement('base'));
  base.href = home.href;
  return home;
}

function routeInClick(event: MouseEvent): Route | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const href = link?.getAttribute('href');
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey || link?.target;
  return href?.startsWith('#/') && !opensElsewhere && !event.defaultPrevented ? parseRoute(href) : undefined;
}

/** `hasPage` says whether the site has a file for an id. */
export function useRealUrls(router: Router, hasPage: (id: string) => boolean): void {
  if (isInUse || inlinedSite) return;
  isInUse = true;
  const ending = fileName();
  const home = pinBase();
  const folder = new URL(`${pagesFolder}/`, home).pathname;
  const idInPath = (): string | undefined => {
    const name = location.pathname.startsWith(folder) && location.pathname.slice(folder.length).split('/')[0];
    return name ? decodeURIComponent(name) : undefined;
  };

  router.addresses = {
    read() {
      const id = location.hash.startsWith('#/') ? undefined : idInPath();
      return id ? { view: 'docs', id, params: paramsOfHash(location.hash) } : parseRoute(location.hash);
    },
    write(route) {
      const { view, id, params } = route;
      if (view !== 'docs' || !isPlainId(id) || !(id === idInPath() || hasPage(id)))
        return home.href + formatRoute(route);
      return `${home.origin}${folder}${encodeURIComponent(id)}/${ending}${home.search}${hashOfParams(params)}`;
    },
  };
  const follow = (): void => {
    router.read();
    if (router.route.view === 'docs' || idInPath()) router.replace(router.route);
  };
  addEventListener('popstate', follow);
  // From a page's own address, the browser would load the home page again for a `#/…` link.
  addEventListener('click', (event) => {
    const route = routeInClick(event);
    if (!route) return;
    event.preventDefault();
    router.go(route);
  });
  follow();
}
