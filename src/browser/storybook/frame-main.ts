// The entry of iframe.html: one story alone, chosen by a Storybook link.
import { formatRoute } from '../../model/route.js';
import { address } from '../base/address.js';
import { Canvas } from '../canvas/canvas.js';
import { routeOfSearch } from './own-link.js';

const { pathname } = location;
const route = routeOfSearch(location.search);
if (route?.view === 'story') {
  address.isLink = (url) =>
    new URL(url).pathname === pathname && !!routeOfSearch(new URL(url).search) && !url.includes('#');
  const canvas: Canvas = new Canvas((report) => {
    if (report.type !== 'knobs') return;
    canvas.stage.say(
      'notice',
      report.problems.map(({ key, message }) => `Ignored ${key}: ${message}`).join('\n'),
    );
  });
  void canvas.show(route.id, route.params);
} else location.replace(route ? `embed.html${formatRoute(route)}` : 'index.html');
