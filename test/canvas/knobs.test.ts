import assert from 'node:assert/strict';
import { join } from 'node:path';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { generate } from '../../src/node/commands/generate.js';
import { equals, openShell, serve } from '../support/browser.js';
import { fails, succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { knobProject } from '../support/knob-project.js';
import { makeProject, repository } from '../support/project.js';

let site;
const open = (link) => openShell(`${site}#/story/${link}`, { timezoneId: 'Asia/Tokyo' });

before(async () => {
  const project = knobProject();
  await succeeds(project, build, { out: 'dist' });
  site = await serve(project.path('dist'));
});

const fill = (text) => (row) => row.locator('#control').fill(text);
const choose = (label) => (row) => row.locator('#control').selectOption({ label });
const check = (name) => (row) => row.getByLabel(name, { exact: true }).check();
const slide = (text) => (row) => row.getByRole('slider').fill(text);
const press = (key) => (row) => row.locator('#control').press(key);
const click = (name) => (row) => row.getByRole('button', { name }).click();
const set = (label, text) => (row) => row.getByLabel(label, { exact: true }).fill(text);
const pick = (label, option) => (row) => row.getByLabel(label).selectOption({ label: option });
const addStar = (row) => row.frameLocator('iframe').getByRole('button').click();

/** An arg, what the element must then hold, and what a person does to its row. */
const edits = [
  ['on', true, press('Space')],
  ['count', 7, slide('7')],
  ['ratio', -0.25, fill('-0.25')],
  ['text', 'Hi! 10%, a:b 你好 +&#', fill('Hi! 10%, a:b 你好 +&#')],
  ['essay', 'One\nTwo', fill('One\nTwo')],
  ['size', 'large', choose('large')],
  ['side', 'right', check('right')],
  ['tone', 'loud', check('loud')],
  ['font', 'cursive', fill('cursive')],
  ['days', ['mon', 'tue'], check('mon')],
  ['limit', Infinity, choose('Endless')],
  [
    'textColor',
    'hsl(120 100% 50% / 0.5)',
    set('textColor picker', '#00ff00'),
    click('Opacity and notation'),
    slide('0.5'),
    pick('textColor notation', 'rgb'),
    pick('textColor notation', 'hsl'),
  ],
  ['gap', '1.125em', press('ArrowUp')],
  ['day', new Date('2024-02-29T00:00Z'), fill('2024-02-29')],
  ['moment', new Date('2024-02-29T00:30Z'), fill('2024-02-29T09:30')],
  ['alarm', '23:59', fill('23:59')],
  ['wait', 90_000, pick('wait unit', 'min'), fill('1.5')],
  ['share', 0.07, slide('7')],
  ['big', 2n ** 70n, fill(String(2n ** 70n))],
  ['names', ['Bo'], click('Add to'), set('names 2', 'Bo'), click('Remove names 1')],
  [
    'point',
    { x: 2.5, shown: true, label: 'P' },
    set('point x', '2.5'),
    check('point shown'),
    set('point label', 'P'),
  ],
  ['rows', [{ name: 'First' }], click('Add to'), set('rows 1 name', 'First')],
  ['settings', { depth: 3 }, click('as JSON'), fill('{ "depth": 3 }')],
  ['anything', [1, { b: null }], fill('[1, { "b": null }]')],
  ['maybe', 7, click('No value')],
  ['angle', { degrees: 90 }, slide('90')],
  ['mode', 'full', press('Space')],
  ['pair', [16, 9], fill('16:9')],
  ['lines', ['a', 'b'], fill('a\nb')],
  ['unit', { symbol: 'ft' }, choose('ft')],
  ['stars', 2, addStar],
];

/** Waits until the element's properties have these values. */
function holds(shell, tag, expected) {
  const read = (element, names) => Object.fromEntries(names.map((name) => [name, element[name]]));
  return equals(() => shell.canvas.locator(tag).evaluate(read, Object.keys(expected)), expected);
}

function unfold(shell, group) {
  return shell.page.locator('tagbook-knobs summary', { hasText: group }).click();
}

test('every knob reaches the element, comes back from the link, and resets', async () => {
  const shell = await open('x-all--every');
  await holds(shell, 'x-all', { maybe: null, limit: 5, stars: 1 });
  for (const [name, , ...actions] of edits)
    for (const action of actions) await action(shell.row(`arg.${name}`));
  await shell.knob('arg.store').fill('8');
  await shell.knob('arg.address').fill('/home');
  await shell.knob('slot.default').fill('Plain & simple');
  await shell.knob('slot.footer').fill('<i>A</i><i>B</i>');
  await shell.row('css.--ink').getByLabel('picker').fill('#0000ff');
  await shell.knob('css.--space').press('ArrowDown');
  await shell.knob('css.--flow').selectOption('column');
  await unfold(shell, 'CSS parts');
  await shell.knob('part.label').fill('color: rgb(1, 2, 3)');

  const readRest = (all) => [
    [all.store.level, all.address.url],
    all.innerHTML.replace(/<!--.*?-->/g, ''),
    ['--ink', '--space', '--flow'].map((name) => all.style.getPropertyValue(name)),
    getComputedStyle(all.shadowRoot.querySelector('b')).color,
  ];
  const verify = async (each) => {
    await holds(each, 'x-all', Object.fromEntries(edits));
    await each.sees('x-all', readRest, [
      [8, '/home'],
      'Plain &amp; simple<i slot="footer">A</i><i slot="footer">B</i>',
      ['#0000ff', '3px', 'column'],
      'rgb(1, 2, 3)',
    ]);
    await each.row('arg.angle').getByText('90 degrees').waitFor();
    assert.equal(await each.page.locator('tagbook-story .notice').count(), 0);
  };
  await verify(shell);
  const again = await open(shell.page.url().split('#/story/')[1]);
  await verify(again);
  const shown = ['moment', 'share', 'pair'].map((name) => again.knob(`arg.${name}`).inputValue());
  assert.deepEqual(await Promise.all(shown), ['2024-02-29T09:30', '7', '16:9']);
  assert.equal(await again.page.locator('tagbook-knob .changed').count(), edits.length + 8);

  await again.page.getByRole('button', { name: 'Reset count' }).click();
  await holds(again, 'x-all', { count: 1, ratio: -0.25 });
  await again.page.getByRole('button', { name: 'Reset all' }).click();
  await holds(again, 'x-all', { ratio: 1.5, maybe: null, names: ['Ada'], big: 1n, stars: 1 });
  await again.sees('x-all', (all) => [all.store.level, all.innerHTML], [4, '']);
  assert.deepEqual(again.params(), {});
});

test('bad input, null, the filter, methods, and a value with a life of its own', async () => {
  const shell = await open('x-all--every');
  const { page } = shell;
  for (const [name, good, bad, why] of [
    ['count', '3', '12', 'Expected 9 or less.'],
    ['pair', '4:3', '4:', 'Write it like 4:3.'],
    ['anything', '[2]', '[2', 'Expected JSON'],
  ]) {
    await shell.knob(`arg.${name}`).fill(good);
    await shell.status();
    await shell.knob(`arg.${name}`).fill(bad);
    await shell.row(`arg.${name}`).getByRole('alert').getByText(why).waitFor();
    await equals(() => shell.params()[`arg.${name}`], good);
    assert.equal(await shell.knob(`arg.${name}`).inputValue(), bad);
  }
  await holds(shell, 'x-all', { count: 3, pair: [4, 3], anything: [2] });

  await shell.knob('arg.maybe').fill('2');
  await click('No value')(shell.row('arg.maybe'));
  await holds(shell, 'x-all', { maybe: null });
  await click('No value')(shell.row('arg.maybe'));
  await holds(shell, 'x-all', { maybe: 2 });

  await shell.status();
  await shell.canvas.locator('x-all').evaluate((all) => (all.store.raise(), (all.text = 'Mine')));
  await equals(() => [shell.params()['arg.store'], shell.params()['arg.text']], ['5', 'Mine']);
  assert.equal(await shell.knob('arg.store').inputValue(), '5');

  await unfold(shell, 'Methods');
  const call = async (name, result) => {
    await page.getByRole('button', { name: `Call ${name}` }).click();
    await page.locator('tagbook-method').getByText(result, { exact: true }).waitFor();
  };
  await set('add a', '2')(page);
  await call('add', 'Returned [2, 10, undefined]');
  for (const [index, text] of ['a', 'b'].entries()) {
    await click('Add to join')(page);
    await set(`join parts ${index + 1}`, text)(page);
  }
  await call('join', 'Returned "a+b"');
  await set('move options x', '6')(page);
  await set('move options y', '7')(page);
  await call('move', 'Returned 42');
  await call('fail', 'Threw It will not');

  await page.addScriptTag({ path: join(repository, 'node_modules/axe-core/axe.min.js') });
  const options = { runOnly: ['cat.forms', 'cat.name-role-value', 'cat.aria'], iframes: false };
  const unlabelled = await page.evaluate(async (each) => (await window.axe.run(each)).violations, options);
  assert.deepEqual(unlabelled, []);

  await page.getByLabel('Filter knobs').fill('TEXT');
  await equals(shell.keys, ['arg.text', 'arg.textColor']);
  await page.getByRole('treeitem', { name: 'Other' }).click();
  await shell.sees('html', () => window.log, ['create', 'dispose']);
});

test('every builder makes its value, and the link keeps the choice', async () => {
  const shell = await open('x-built--every');
  const use = (key, label) => pick('Builder for', label)(shell.row(key));
  await holds(shell, 'x-built', { body: 'Lorem ipsum dolor sit', cry: 'hey!!', onSave: undefined });
  assert.equal(await shell.row('arg.volume').getByRole('slider').getAttribute('max'), '50');
  await shell.row('arg.cache').getByText('["key", 1]').waitFor();

  await use('arg.heading', 'Lorem ipsum');
  await holds(shell, 'x-built', { heading: 'Lorem ipsum dolor' });
  await slide('2')(shell.row('arg.heading'));
  await use('arg.body', 'Knob');
  await use('arg.note', 'Null');
  await use('arg.volume', 'Read-only');
  await use('arg.onSave', 'Stub that logs its calls');
  await shell.knob('arg.price').fill('3');
  await use('slot.default', 'Placeholder');
  await set('default width', '40')(shell.row('slot.default'));
  await use('slot.list', 'List of placeholders');
  await slide('5')(shell.row('slot.list'));
  await use('slot.caption', 'Lorem ipsum');
  await shell.row('slot.caption').getByText('8 words').waitFor();
  await shell.status();
  await shell.canvas.locator('x-built').evaluate((built) => {
    built.onPick(6);
    built.dispatchEvent(new CustomEvent('echo', { detail: 'Heard' }));
  });

  const verify = async (each) => {
    const values = { heading: 'Lorem ipsum', body: '', note: null, picked: 6, echoed: 'Heard' };
    await holds(each, 'x-built', { ...values, volume: 5, price: { cents: 300 } });
    const readSlots = (built) => [
      built.querySelector(':scope > :not([slot])').offsetWidth,
      built.querySelectorAll('[slot=list]').length,
      built.querySelector('[slot=caption]').textContent.split(' ').length,
    ];
    await each.sees('x-built', readSlots, [40, 5, 8]);
    assert.equal(await each.knob('arg.volume').count(), 0);
    // A toast goes by itself, so it is caught as it comes.
    const save = (built) =>
      new Promise((resolve) => {
        const messages = document.querySelector('#tagbook-messages').shadowRoot;
        new MutationObserver(() => resolve(messages.querySelector('.toast').textContent)).observe(messages, {
          childList: true,
        });
        built.onSave('Draft');
      });
    assert.equal(await each.canvas.locator('x-built').evaluate(save), 'onSave() ["Draft"]');
    await each.page.getByRole('log').getByText('onSave()').waitFor();
  };
  await verify(shell);
  await verify(await open(shell.page.url().split('#/story/')[1]));
});

test('each bad part of a link is named, and the rest applies', async () => {
  const shell = await open('x-all--other');
  const good = {
    'arg.text': 'Kept',
    'arg.settings': '{"__proto__":{"a":1},"depth":2}',
    'part.label': 'color: red } body { display: none',
  };
  for (const bad of [
    { 'arg.count': '1.5', 'arg.point': '{"x":"far"}', 'arg.gap': 'wide', 'arg.innerHTML': '<b>Mine</b>' },
    { 'arg.names': '["javascript:void(0)"]', 'arg.address': 'javascript:void(0)', 'builder.arg.on': 'lorem' },
    { 'css.--picture': 'url(//localhost/a.png)', 'css.position': 'fixed', 'mode.zoom': 'big', 'mode.x': '1' },
  ]) {
    const link = `#/story/x-all--every?${new URLSearchParams({ ...good, ...bad })}`;
    await shell.page.evaluate((hash) => (location.hash = hash), link);
    const named = async () =>
      (await shell.page.locator('tagbook-story .notice code').allTextContents()).sort();
    // A CSS key always names a custom property.
    await equals(
      named,
      Object.keys(bad)
        .map((key) => key.replace('css.p', 'css.--p'))
        .sort(),
    );
    await holds(shell, 'x-all', { text: 'Kept', settings: { depth: 2 }, count: 1, names: ['Ada'] });
    const read = (all) => [all.innerHTML, all.style.cssText, all.address.url, all.checkVisibility()];
    await shell.sees('x-all', read, ['', '', '/', true]);
  }
});

test('a wrong @knob is an error at its line', async () => {
  const cases = [
    ['slidr', /There is no knob or builder "slidr"[^]*slider/],
    ['lorem', /"lorem" is for string properties, and p1 is number/],
    ['slider maximum=3', /has no option "maximum"/],
    ['slider min=low', /"min" must be a number/],
    ['slider 3', /"3" is not an option/],
    ['slider min=3 max=1', /"min" is more than "max"/],
    ['slider step=0', /"step" must be more than 0/],
  ];
  const source = litElement('x-a', cases.map(([tag], at) => `/** @knob ${tag} */\n p${at} = 1;`).join('\n'));
  const project = makeProject({ 'tsconfig.json': tsconfig, 'src/a.ts': source });
  const errors = (await fails(project, generate)).split(/^(?=\S.*a\.ts)/m);
  assert.equal(errors.length, cases.length);
  for (const [index, [tag, message]] of cases.entries()) {
    const line = source.split('\n').findIndex((text) => text.includes(`@knob ${tag} */`)) + 1;
    assert.match(errors[index], message);
    assert.match(errors[index], new RegExp(`src/a\\.ts:${line}\\b`));
  }
});
