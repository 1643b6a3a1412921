// The entry of a component's or a page's own file. Its imports are listed here so that they load side by side.
import './main.js';
import '../views/docs/docs-view.js';
import './take-over.js';
import { useRealUrls } from './real-urls.js';
import type { Shell } from './shell.js';

const shell = document.querySelector('tagbook-shell') as Shell;
useRealUrls(shell.router, (id) => shell.hasPage(id));
