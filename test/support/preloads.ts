import assert from 'node:assert/strict';
import { newPage, shellOf } from './browser.js';
import { eventually } from './project.js';

/** A page whose requests for `held` are never answered, and the paths that the frames which pass `counts` ask for. */
async function requestsOf(site, path, held, counts?) {
  const page = await newPage();
  const paths = new Set();
  page.on(
    'request',
    (request) => (!counts || counts(request.frame())) && paths.add(request.url().slice(site.length)),
  );
  await page.route('**/*', (route) => held?.test(route.request().url()) || route.continue());
  await page.goto(site + path, { waitUntil: 'commit' });
  return { page, paths };
}

/** Checks that all of the user's scripts for a story are asked for before any of Tagbook's has run, and no others. */
export async function assertPreloaded(site, storyId) {
  const path = `index.html#/story/${storyId}`;
  const scriptsIn = (paths) => [...paths].filter((each) => /^assets\/.*\.js$/.test(each)).sort();
  // With no list, the imports alone say what is needed.
  const plain = await requestsOf(site, path, /\/preload\//);
  await shellOf(plain.page).status();
  const needed = scriptsIn(plain.paths);
  assert.ok(needed.length > 1);

  const withoutShell = await requestsOf(site, path, /\/tagbook\/shell-/);
  const withoutCanvas = await requestsOf(site, path, /\/tagbook\/canvas-/, (frame) => !!frame.parentFrame());
  await eventually(() => {
    assert.ok(withoutShell.paths.has('navigation.json'));
    assert.deepEqual(scriptsIn(withoutShell.paths), needed);
    assert.deepEqual(scriptsIn(withoutCanvas.paths), needed);
  });
}
