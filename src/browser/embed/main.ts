// The entry of embed.html: the canvas by itself, steered by its own URL.
import { formatRoute, parseRoute, withChanges } from '../../model/route.js';
import { Canvas } from '../canvas/canvas.js';

const canvas: Canvas = new Canvas((report) => {
  if (report.type === 'params') {
    const route = parseRoute(location.hash);
    history.replaceState(
      null,
      '',
      formatRoute({ ...route, params: withChanges(route.params, report.changes) }),
    );
  } else if (report.type === 'knobs') {
    canvas.stage.say(
      'notice',
      report.problems.map(({ key, message }) => `Ignored ${key}: ${message}`).join('\n'),
    );
    const { session } = canvas;
    if (session) document.title = `${session.component.spec.name}: ${session.entry.name}`;
  }
});

function showLinkedStory(): void {
  const { id, params } = parseRoute(location.hash);
  void canvas.show(id, params);
}

addEventListener('hashchange', showLinkedStory);
showLinkedStory();
