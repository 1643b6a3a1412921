// Runs in index.html before the shell, and turns a Storybook link into the catalog's own.
import { formatRoute } from '../../model/route.js';
import { routeOfSearch } from './own-link.js';

const route = routeOfSearch(location.search);
// Storybook's hash names a heading, and Tagbook's is a route.
if (route && !location.hash.startsWith('#/')) {
  const section = route.view === 'docs' && location.hash.slice(1);
  history.replaceState(
    null,
    '',
    location.pathname + formatRoute(section ? { ...route, params: { section } } : route),
  );
}
