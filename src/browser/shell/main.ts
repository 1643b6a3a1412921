import { reloadIfRedeployed } from '../base/redeploy.js';
import './shell.js';

// The shell's parts load on demand, and a failed import is the only rejection that it leaves unhandled.
addEventListener('unhandledrejection', () => void reloadIfRedeployed());

const page = document.querySelector('tagbook-page');
if (/^#\/./.test(location.hash)) page?.remove();
else if (page) {
  const shell = page.nextElementSibling as Element;
  const shown = new Promise<Event>((resolve) => shell.addEventListener('docs-shown', resolve));
  void import('./take-over.js').then(({ takeOver }) => takeOver(page, shell, shown));
}
