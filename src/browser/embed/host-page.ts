import type { EmbedMessage } from '../../model/embed-messages.js';
import type { FromCanvas, Report } from '../../model/messages.js';
import { formatRoute, parseRoute, withChanges } from '../../model/route.js';

export function tellHost(message: EmbedMessage): void {
  if (parent !== window) parent.postMessage({ tagbookEmbed: message }, '*');
}

export function passOn(message: Report | FromCanvas): void {
  if (message.type === 'status') tellHost({ type: 'status', status: message.status, error: message.error });
  if (message.type === 'event' && !message.event.isError)
    tellHost({ type: 'event', name: message.event.name, detail: message.event.data });
}

/** Adds a link to the same state in the catalog. Returns what to call with the embed's URL, now and when it changes. */
export function linkToCatalog(): (url: string) => void {
  const footer = Object.assign(document.createElement('footer'), { id: 'tagbook-footer' });
  const link = document.createElement('a');
  link.target = '_blank';
  link.textContent = 'Open in the catalog';
  link.style.cssText =
    'position: absolute; right: 8px; bottom: 4px; color: light-dark(#62626c, #a0a0aa); font: 11px/16px system-ui, sans-serif';
  // `display: contents` keeps the footer from taking a row of the body's grid.
  footer.style.cssText = 'all: initial; display: contents; color-scheme: inherit';
  footer.attachShadow({ mode: 'open' }).append(link);
  document.body.append(footer);
  return (url) => {
    const { hash } = new URL(url);
    const route = parseRoute(hash);
    const inCatalog = formatRoute({ ...route, params: withChanges(route.params, { panels: null }) });
    link.href = new URL(`index.html${inCatalog}`, url).href;
    tellHost({ type: 'link', hash });
  };
}
