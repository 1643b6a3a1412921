// Keeps a story from navigating its canvas away. Only what must happen at once is here; the rest loads on demand.
import { address, goToHash, noteVisit, setUrl } from '../../base/address.js';
import type { Log } from './follow-navigation.js';

type Follower = typeof import('./follow-navigation.js');
type Follow = (use: (follower: Follower) => void) => void;

/** A frame's steps would join the history of the page around it, so the story gets a history of its own. */
function replaceHistory(follow: Follow): void {
  const move = (steps: number) => (state: unknown, _: string, url?: string | URL | null) => {
    setUrl(url ?? location.href, state);
    noteVisit(steps, state);
    follow(({ moved }) => moved(steps ? 'pushState' : 'replaceState', url));
  };
  const go = (steps = 0): void => follow(({ traverse }) => traverse(steps));
  Object.assign(History.prototype, {
    pushState: move(1),
    replaceState: move(0),
    go,
    back: () => go(-1),
    forward: () => go(1),
  });
  addEventListener('hashchange', ({ newURL }) => {
    const { href, hash } = location;
    if (newURL === href && !address.isLink?.(href)) follow(({ moved }) => moved('hash', hash || '#'));
  });
}

/** Cancels an event after the story's own listeners, also where one stops it on its way, unless one has cancelled it. */
function takeOver(event: Event, element: Element, act: () => void): void {
  if (!/^(_self|_top|_parent)?$/.test(element.getAttribute('target') ?? '')) return;
  const path = event.composedPath();
  const listener = (heard: Event): void => {
    const isLast = event.cancelBubble || event.currentTarget === path.at(-1);
    if (heard !== event || !isLast || event.defaultPrevented) return;
    event.preventDefault();
    act();
  };
  for (const node of path) node.addEventListener(event.type, listener, { once: true });
}

function guardLinksAndForms(follow: Follow): void {
  const onClick = (event: Event): void => {
    const { ctrlKey, metaKey, shiftKey } = event as MouseEvent;
    const link = (event.composedPath() as Element[]).find((node) =>
      node.matches?.(':any-link:not([download])'),
    );
    const href = link?.getAttribute('href') ?? '';
    if (!link || ctrlKey || metaKey || shiftKey || href.startsWith('javascript:')) return;
    takeOver(event, link, () =>
      href.startsWith('#') ? goToHash(href) : follow(({ linked }) => linked(href)),
    );
  };
  const submit = (form: HTMLFormElement, submitter?: HTMLElement | null): void => {
    const data = new FormData(form, submitter);
    follow(({ submitted }) => submitted(form, submitter, data));
  };
  const onSubmit = (event: Event): void => {
    const form = event.target as HTMLFormElement;
    const { submitter } = event as SubmitEvent;
    const closesDialog = ((submitter as HTMLButtonElement | null)?.formMethod || form.method) === 'dialog';
    if (event.isTrusted && !closesDialog) takeOver(event, form, () => submit(form, submitter));
  };
  const listen = <T extends EventTarget>(root: T): T => {
    root.addEventListener('click', onClick, true);
    root.addEventListener('submit', onSubmit, true);
    return root;
  };
  listen(window);
  // `submit` does not leave a shadow root, and a closed root hides its links.
  const { attachShadow } = Element.prototype;
  Element.prototype.attachShadow = function (options) {
    return listen(attachShadow.call(this, options));
  };
  const { submit: submitNatively } = HTMLFormElement.prototype;
  HTMLFormElement.prototype.submit = function () {
    if (this.method === 'dialog') submitNatively.call(this);
    else submit(this);
  };
}

/** Only the Navigation API can stop a script that sets `location`. */
function guardLocation(follow: Follow): void {
  const onNavigate = (event: NavigateEvent): void => {
    const { url, sameDocument } = event.destination;
    const isNewSource = url === (frameElement as HTMLIFrameElement | null)?.src;
    const isByHost = event.navigationType !== 'reload' && (isNewSource || address.isLink?.(url));
    const staysPut = sameDocument && event.navigationType !== 'push';
    if (address.isLeaving || isByHost || staysPut || event.downloadRequest !== null) return;
    if (address.routed === event) return;
    event.preventDefault();
    if (sameDocument) goToHash(new URL(url).hash || '#');
    else follow(({ stopped }) => stopped(url));
  };
  const listen = navigation.addEventListener.bind(navigation);
  listen('navigate', onNavigate);
  // A router of the story's own gets its turn first.
  navigation.addEventListener = (...values: Parameters<typeof listen>): void => {
    listen(...values);
    navigation.removeEventListener('navigate', onNavigate);
    listen('navigate', onNavigate);
    follow(({ expectRouter }) => expectRouter());
  };
}

export function guardNavigation(log: Log): void {
  // One promise keeps the steps in order, where several imports of one file would not.
  let loading: Promise<Follower> | undefined;
  const follow: Follow = (use) =>
    void (loading ??= import('./follow-navigation.js')).then((follower) => {
      follower.logTo(log);
      use(follower);
    });
  replaceHistory(follow);
  guardLinksAndForms(follow);
  if ('navigation' in window && navigation) guardLocation(follow);
}
