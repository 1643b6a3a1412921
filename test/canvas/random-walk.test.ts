import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseRoute } from '../../src/model/route.js';
import { build } from '../../src/node/commands/build.js';
import { openShell, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { eventually } from '../support/project.js';
import { unrulyProject } from '../support/unruly-project.js';

const seed = Number(process.env.WALK_SEED ?? 17);
const length = 500;

const kinds = { story: 3, knob: 4, mode: 2, click: 6, back: 3, forward: 2 };
const steps = fc.sample(
  fc.record({
    kind: fc.constantFrom(...Object.entries(kinds).flatMap(([kind, weight]) => Array(weight).fill(kind))),
    choice: fc.nat(9999),
    // The next step often comes before this one has been drawn.
    isChecked: fc.boolean(),
  }),
  { seed, numRuns: length, unbiased: true },
);

const backgrounds = { white: 'rgb(255, 255, 255)', grey: 'rgb(240, 240, 243)', black: 'rgb(0, 0, 0)' };
const pick = (list, choice) => list[choice % list.length];

/** Runs in the shell, and acts through its real controls. It returns where to click, if anywhere. */
function act(view, { kind, choice, storyId, background }) {
  const all = (root, selector) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      ...(each.matches(selector) ? [each] : []),
      ...(each.shadowRoot ? all(each.shadowRoot, selector) : []),
    ]);
  const one = (list) => list[choice % list.length];
  const [frame] = all(view.shadowRoot, 'iframe');
  if (kind === 'story') location.hash = `#/story/${storyId}`;
  if (kind === 'back' && navigation.canGoBack) return navigation.back().finished.then(() => undefined);
  if (kind === 'forward' && navigation.canGoForward)
    return navigation.forward().finished.then(() => undefined);
  if (kind === 'mode') {
    const changes =
      choice % 3 ? { 'mode.background': background } : { 'mode.keepState': String(choice % 2 > 0) };
    view.dispatchEvent(new CustomEvent('knob-edit', { detail: { changes }, bubbles: true, composed: true }));
  }
  if (kind === 'knob') {
    const rows = all(view.shadowRoot, 'tagbook-knobs:not([inert])').flatMap(({ shadowRoot }) =>
      all(shadowRoot, 'tagbook-knob:is([data-key="arg.label"], [data-key="arg.open"])'),
    );
    const field = one(rows)?.shadowRoot.querySelector('#control');
    if (field?.type === 'checkbox') field.click();
    else if (field) Object.assign(field, { value: `Text ${choice}` }).dispatchEvent(new Event('input'));
  }
  if (kind === 'click' && frame.contentDocument?.body) {
    const box = one(all(frame.contentDocument.body, 'a:not(#away), button'))?.getBoundingClientRect();
    const { x, y } = frame.getBoundingClientRect();
    return [x + (box ? box.x + box.width / 2 : 20), y + (box ? box.y + box.height / 2 : 20)];
  }
}

/** Runs in the shell: the link, and what the canvas shows. */
function observe(view) {
  const frame = view.shadowRoot.querySelector('tagbook-frame').shadowRoot.querySelector('iframe');
  const page = frame.contentDocument;
  const elements = [...page.querySelectorAll('body *')].filter(({ localName }) => localName.startsWith('x-'));
  return {
    hash: location.hash,
    status: [view.canvas.status, page.documentElement.dataset.status],
    knobsOf: view.canvas.controlsOf,
    drawn: elements.map(({ localName }) => localName).join() || page.querySelector('p')?.textContent,
    label: elements[0]?.label,
    dialogs: page.querySelectorAll('dialog').length,
    background: getComputedStyle(page.body).backgroundColor,
  };
}

const drawnBy = {
  'adapted--links': 'x-links',
  'adapted--messy': 'x-messy',
  'blue--text': 'Blue',
  'quiet--one': 'One',
  'quiet--two': 'Two',
};

function assertMatchesLink(seen) {
  const { id, params } = parseRoute(seen.hash);
  const drawn = drawnBy[id] ?? id.split('--')[0];
  assert.deepEqual([seen.status, seen.knobsOf, seen.drawn], [['ready', 'ready'], id, drawn]);
  if ('arg.label' in params) assert.equal(seen.label, params['arg.label']);
  else assert.doesNotMatch(seen.label ?? '', /^Text \d/);
  // With its state kept, the element stays, and so does a dialog that it has opened.
  if (drawn !== 'x-messy') assert.equal(seen.dialogs, 0);
  else if (params['mode.keepState'] !== 'true') assert.ok(seen.dialogs <= 1);
  if (id === 'x-plain--tinted') return;
  // Storybook's stories have backgrounds of other names.
  const background = id in drawnBy ? undefined : backgrounds[params['mode.background']];
  assert.equal(seen.background, background ?? 'rgba(0, 0, 0, 0)');
}

test(`a random walk of ${length} steps is always on a ready story that matches its link`, async () => {
  const project = unrulyProject();
  await succeeds(project, build);
  const { components } = JSON.parse(project.read('dist/catalog.json'));
  const storyIds = components.flatMap(({ stories }) => stories.map(({ id }) => id));
  const { page } = await openShell(`${await serve(project.path('dist'))}#/story/${storyIds[0]}`);
  // tsx wraps each named function in a helper of its own, which the page lacks.
  await page.evaluate('window.__name = (value) => value');
  const view = await page.locator('tagbook-story').elementHandle();
  const taken = [];
  for (const [index, { kind, choice, isChecked }] of steps.entries()) {
    const storyId = pick(storyIds, choice);
    const point = await view.evaluate(act, {
      kind,
      choice,
      storyId,
      background: pick(Object.keys(backgrounds), choice >> 2),
    });
    if (point) await page.mouse.click(...point);
    taken.push(`${index} ${kind} ${choice}, from ${page.url().split('#')[1]}`);
    if (!isChecked && index < length - 1) continue;
    await eventually(async () => assertMatchesLink(await view.evaluate(observe))).catch((error) =>
      assert.fail(`Seed ${seed}, after\n${taken.slice(-8).join('\n')}\n${error.message}`),
    );
  }
});
