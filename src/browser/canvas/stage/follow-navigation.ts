// What follows when a story has tried to navigate. Loaded at its first attempt.
import { address, setUrl, type Visit } from '../../base/address.js';
import { realTimeout } from '../../base/real-time.js';

export type Log = (name: string, detail: unknown) => void;

/** Milliseconds in which a router can read the URL that it has moved to. */
const routingTime = 100;
const outerProtocols = /^(https?|mailto|tel|sms):$/;
const catalogLink = /^(index\.html)?#\/(story|docs|board)\//;

let log: Log;
let hasRouter = false;

export function logTo(target: Log): void {
  log = target;
}

/** With an address bar, a reload or a copied URL must still bring the story back. */
function restoreAddressBar(href = location.href): void {
  if (parent === window)
    realTimeout(() => href === location.href && setUrl(address.home, history.state), routingTime);
}

/** The story has changed the URL and stayed in its document. */
export function moved(by: string, url: string | URL | null | undefined): void {
  log('navigate', { url: url ? String(url) : undefined, by });
  restoreAddressBar();
}

/** `history.go`, within the steps that the story has made. */
export function traverse(steps: number): void {
  const index = address.index + steps;
  const first: Visit | undefined = index ? undefined : [address.home, null];
  const visit = address.visits[index] ?? first;
  log('navigate', { steps, by: 'history' });
  if (!steps || !visit) return;
  const [url, state] = visit;
  const before = new URL(location.href);
  address.index = index;
  setUrl(url, state);
  dispatchEvent(new PopStateEvent('popstate', { state }));
  // Without `newURL`, so that it is not logged a second time.
  if (before.hash !== location.hash)
    dispatchEvent(new HashChangeEvent('hashchange', { oldURL: before.href }));
  restoreAddressBar();
}

function fieldsOf(data: FormData): Record<string, unknown> {
  const valuesOf = (name: string): string[] =>
    data.getAll(name).map((value) => (typeof value === 'string' ? value : value.name));
  return Object.fromEntries(
    [...data.keys()].map((name) => {
      const values = valuesOf(name);
      return [name, values.length > 1 ? values : values[0]];
    }),
  );
}

export function submitted(
  form: HTMLFormElement,
  submitter: Element | null | undefined,
  data: FormData,
): void {
  const setting = (name: string): string | null =>
    submitter?.getAttribute(`form${name}`) ?? form.getAttribute(name);
  const action = setting('action');
  log('submit', {
    ...(action && { action }),
    method: setting('method')?.toLowerCase() ?? 'get',
    data: fieldsOf(data),
  });
}

/** A script has tried to go to another document. */
export function stopped(href: string): void {
  const { origin } = location;
  log('navigate', { url: href.startsWith(`${origin}/`) ? href.slice(origin.length) : href, by: 'location' });
}

/** The story listens to the Navigation API, so it may want to take over a navigation. */
export function expectRouter(): void {
  if (hasRouter) return;
  hasRouter = true;
  const { intercept } = NavigateEvent.prototype;
  NavigateEvent.prototype.intercept = function (options) {
    address.routed = this;
    intercept.call(this, options);
    restoreAddressBar(this.destination.url);
  };
}

function isInShell(): boolean {
  const root = frameElement?.getRootNode() as Partial<ShadowRoot> | undefined;
  return root?.host?.localName === 'tagbook-frame';
}

/** A link to another site gets a new tab, and one to a page of the catalog moves the catalog. */
export function linked(href: string): void {
  log('navigate', { url: href, by: 'link' });
  if (!URL.canParse(href, document.baseURI)) return;
  const url = new URL(href, document.baseURI);
  const folder = address.home.replace(/[^/?#]*([?#].*)?$/, '');
  const isInCatalog = url.href.startsWith(folder) && catalogLink.test(url.href.slice(folder.length));
  const isElsewhere = url.origin !== new URL(document.baseURI).origin && outerProtocols.test(url.protocol);
  if (hasRouter && !isInCatalog && url.origin === location.origin) return location.replace(url);
  // Steps that play must not open tabs.
  if (document.querySelector('[data-playing], [data-scenario]')) return;
  if (isInCatalog && isInShell()) parent.location.hash = url.hash;
  else if (isInCatalog || isElsewhere) window.open(url, '_blank', 'noopener');
}
