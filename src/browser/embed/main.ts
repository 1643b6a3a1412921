// The entry of embed.html. A story alone runs in this document; anything more needs the shell's parts and a frame.
import type { Report } from '../../model/messages.js';
import { formatRoute, gridKeys, parseRoute, withChanges, type ParamChanges } from '../../model/route.js';
import { Canvas } from '../canvas/canvas.js';
import { fitIntoPage } from '../canvas/in-page.js';
import { linkToCatalog, passOn, tellHost } from './host-page.js';

function needsFrame(): boolean {
  const { view, params } = parseRoute(location.hash);
  return view === 'docs' || ['panels', 'mode.viewport', ...gridKeys].some((key) => key in params);
}

function changeLink(changes: ParamChanges): void {
  const route = parseRoute(location.hash);
  history.replaceState(null, '', formatRoute({ ...route, params: withChanges(route.params, changes) }));
  onLinkChanged();
}

function onReport(report: Report, { stage, player, session }: Canvas): void {
  passOn(report);
  if (report.type === 'params') {
    changeLink(report.changes);
  } else if (report.type === 'viewport' && report.size) {
    // The story has a viewport of its own, and only a frame can be given a size.
    changeLink({ panels: 'none' });
    location.reload();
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
    const { id, params } = parseRoute(location.hash);
    if (needsFrame()) location.reload();
    else void canvas.show(id, params);
  };
  const reportSize = (): void => tellHost({ type: 'size', height: canvas.stage.height });
  if (parent !== window) fitIntoPage(canvas, reportSize);
  addEventListener('hashchange', show);
  canvas.stage.onResize(reportSize);
  show();
}

const onLinkChanged = linkToCatalog();
if (needsFrame()) void import('./framed.js').then(({ showFramed }) => showFramed(onLinkChanged));
else showBare();
