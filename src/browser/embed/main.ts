// The entry of embed.html. A story alone runs in this document; anything more needs the shell's parts and a frame.
import type { Report } from '../../model/messages.js';
import {
  formatRoute,
  gridKeys,
  parseRoute,
  withChanges,
  type ParamChanges,
  type Route,
} from '../../model/route.js';
import { address, reload, setUrl } from '../base/address.js';
import { Canvas } from '../canvas/canvas.js';
import { fitIntoPage } from '../canvas/in-page.js';
import { linkToCatalog, passOn, tellHost } from './host-page.js';

function linkedRoute(): Route {
  return parseRoute(new URL(address.home).hash);
}

function needsFrame(): boolean {
  const { view, params } = linkedRoute();
  return view === 'docs' || ['panels', 'mode.viewport', ...gridKeys].some((key) => key in params);
}

function changeLink(changes: ParamChanges): void {
  const route = linkedRoute();
  const { href } = new URL(
    formatRoute({ ...route, params: withChanges(route.params, changes) }),
    address.home,
  );
  if (location.href === address.home) setUrl(href);
  address.home = href;
  tellLink();
}

function onReport(report: Report, { stage, player, session }: Canvas): void {
  passOn(report);
  if (report.type === 'params') {
    changeLink(report.changes);
  } else if (report.type === 'viewport' && report.size) {
    // The story has a viewport of its own, and only a frame can be given a size.
    changeLink({ panels: 'none' });
    void reload();
  } else if (report.type === 'steps') {
    stage.say('notice', player?.failure?.message ?? '');
  } else if (report.type === 'knobs') {
    stage.say('notice', report.problems.map(({ key, message }) => `Ignored ${key}: ${message}`).join('\n'));
    if (session) document.title = `${session.component.spec.name}: ${session.entry.name}`;
  }
}

function showBare(): void {
  const canvas: Canvas = new Canvas((report) => onReport(report, canvas));
  const show = (): void => {
    const { id, params } = linkedRoute();
    if (needsFrame()) void reload();
    else void canvas.show(id, params);
  };
  const reportSize = (): void => tellHost({ type: 'size', height: canvas.stage.height });
  if (parent !== window) fitIntoPage(canvas, reportSize);
  // Any other hash is the story's own.
  address.isLink = (url) => /\/embed(\.html)?(\?[^#]*)?#\/?(story|docs)\//.test(url);
  addEventListener('hashchange', () => {
    if (!address.isLink?.(location.href) || location.href === address.home) return;
    address.home = location.href;
    tellLink();
    show();
  });
  canvas.stage.onResize(reportSize);
  show();
}

const onLinkChanged = linkToCatalog();
const tellLink = (): void => onLinkChanged(address.home);
tellLink();
if (needsFrame()) void import('./framed.js').then(({ showFramed }) => showFramed(onLinkChanged));
else showBare();
