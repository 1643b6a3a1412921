import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { equals, newPage, openShell, serve } from '../support/browser.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { makeProject } from '../support/project.js';

const project = makeProject({
  'tsconfig.json': tsconfig,
  'src/box.ts': litElement(
    'x-box',
    `@property() label = 'Hello';
    @property({ type: Number }) count = 0;
    @property({ type: Boolean }) on = true;
    @property({ type: Number }) limit?: number;
    @property() note: string | null = null;
    @property({ type: Number, attribute: 'max-items' }) maxItems = computeLimit();
    @property() href = '';
    @property() markup = '';
    assigned: string[] = [];
    @property() set watched(value: string) { this.assigned.push(value); }
    get watched() { return 'own'; }
    override willUpdate() { if (this.label === 'boom') throw new Error('It went boom'); }
    fire() { const detail: any = { name: 'loop' }; detail.self = detail; this.dispatchEvent(new CustomEvent('label', { detail })); }`,
    {
      template:
        '${this.label}<slot></slot><slot name="label"></slot><slot name="secret"></slot><a href=${this.href}>link</a><p .innerHTML=${this.markup}></p>',
      jsdoc:
        '@slot - Content\n@slot label - A label\n@csspart label - A part\n@fires label - An event\n@cssprop [--gap=1em] - A gap',
      imports: 'const computeLimit = () => 6 * 7;',
    },
  ),
  'src/closed.js': `export class XClosed extends HTMLElement {
    static observedAttributes = ['size', 'tone'];
    constructor() { super(); this.attachShadow({ mode: 'closed' }).innerHTML = '<input autofocus style="width: 200px">'; }
    get size() { return this.getAttribute('size') ?? 'small'; }
    get area() { return 4; }
  }
  customElements.define('x-closed', XClosed);`,
  'src/hidden.ts': litElement('x-hidden', '@property({ type: Boolean }) open = false;', {
    template: "${this.open ? 'Shown' : ''}",
  }),
  'src/outer.ts': litElement('x-outer', undefined, { template: '<x-example></x-example>' }),
  'src/example.ts': litElement('x-example', undefined, {
    jsdoc:
      '@example <caption>With a label</caption>\n```html\n<x-example label="From the example"></x-example>\n```',
  }),
  'src/box.stories.ts': `import { html } from 'lit';
    import { Meta, arg, computed, fixed, knobs, spread } from 'tagbook';
    import { Args, Defaults, Story } from './box.stories.g.js';
    export const meta = Meta('x-box');
    const log = ((globalThis as any).log ??= []);
    export const $Plain = Story();
    export const $Kinds = Story({
      args: {
        label: arg({ value: 'Given', label: 'Title', description: 'Says hello', control: 'multiline' }),
        count: knobs.int(3, { min: 0, max: 9, slider: true }),
        on: fixed(false),
        limit: computed((context) => context.viewport.width),
        href: arg({ hidden: true }),
      },
    });
    export const $NoControls = Story({ args: { label: 'Locked' }, controls: false });
    export const $Fixed = Story({ args: Args.fixed({ label: 'Fixed' }) });
    export const $Kept = Story({ keepState: true });
    export const $Template = Story({ builder: (args) => html\`<x-box \${spread(args)}></x-box><x-box \${spread({ ...args, label: 'Other' })}></x-box><output>\${args.count}</output><button @click=\${() => args.$.count.update(args.count + 1)}>More</button>\` });
    export const $String = Story({ builder: (args) => \`<section><x-box \${spread(args)}></x-box></section>\` });
    export const $Node = Story({ builder: (args) => spread(args).on(document.createElement('x-box')) });
    export const $ByHand = Story({ builder: (args) => html\`<x-box .label=\${args.label.toUpperCase()}></x-box>\` });
    export const $Wrapped = Story({
      async setup(story, { onCleanup, args }) {
        await new Promise((done) => setTimeout(done, 30));
        const { label } = args;
        log.push('setup ' + label);
        onCleanup(() => log.push('cleanup ' + label));
        return html\`<fieldset>\${story}</fieldset>\`;
      },
    });
    export const $Listening = Story({ events: { label: (event, args) => args.$.label.update(event.detail.name) } });
    export const $Hanging = Story({ setup: () => new Promise(() => {}) });
    export const $Rejecting = Story({ setup: () => Promise.reject(new Error('No mock')) });`,
  'src/shared.stories.ts': `import { Meta } from 'tagbook';
    import { Defaults, Story } from './shared.stories.g.js';
    export const meta = Meta('x-box', { id: 'shared' });
    export const defaults = Defaults({ args: { label: 'Shared', count: 1 }, setup: (story) => \`<article>\${story}</article>\` });
    export const $Inherits = Story({ args: { count: 2 } });
    export const $Overrides = Story({ setup: (story) => { const aside = document.createElement('aside'); aside.append(story); return aside; } });`,
  'src/trip.stories.ts': `import { MetaWithArgs } from 'tagbook';
    import { Story } from './trip.stories.g.js';
    enum Seat { Aisle, Window }
    class Trip {
      /** @param to - Where it goes. */
      constructor(to: string, when: Date, nights = 2, note?: string, { seat = Seat.Window, pets }: { seat?: Seat; pets: boolean } = { pets: false }, guide: string | null = null, onBook = () => {}, ...stops: string[]) {}
    }
    export const meta = MetaWithArgs<typeof Trip>();
    export const $Default = Story({ args: { when: new Date(0) }, builder: (args) => Object.assign(document.createElement('pre'), { textContent: JSON.stringify(args) }) });`,
  'src/page.stories.html': `<meta name="id" content="page"><style>x-box { color: rgb(1, 2, 3) }</style>
    <script type="module">window.scriptRan = true;</script>
    <template name="From markup"><x-box label="Marked up" count="5">Body <b slot="label">Bold</b></x-box><button onclick="this.textContent = 'Clicked'">Click</button></template>`,
});
let site;
const open = (link, options?) => openShell(`${site}#/story/${link}`, options);
const mark = (shell) =>
  shell.canvas
    .locator('x-box')
    .first()
    .evaluate((box) => (box.mark = true));

before(async () => {
  await project.succeed('build');
  site = await serve(project.path('dist'));
});

test('knobs start at the real values, and nothing is assigned that nobody set', async () => {
  const shell = await open('x-box--plain');
  const values = await Promise.all(
    ['arg.count', 'arg.limit', 'arg.maxItems', 'arg.watched', 'css.--gap'].map((key) =>
      shell.knob(key).inputValue(),
    ),
  );
  assert.deepEqual(values, ['0', '', '42', 'own', '1em']);
  await shell.knob('arg.on').uncheck();
  await shell.sees('x-box', (box) => [box.on, box.assigned], [false, []]);
  const keys = await shell.keys();
  assert.ok(keys.includes('arg.label') && keys.includes('slot.label') && !keys.includes('arg.max-items'));
});

test('a nullable arg starts null, takes a value, and remembers it while null', async () => {
  const shell = await open('x-box--plain');
  const toggle = shell.row('arg.note').getByRole('button', { name: 'No value' });
  assert.equal(await toggle.getAttribute('aria-pressed'), 'true');
  await shell.knob('arg.note').fill('null');
  await shell.sees('x-box', (box) => box.note, 'null');
  await toggle.click();
  await shell.sees('x-box', (box) => box.note, null);
  await shell.page.reload();
  await toggle.click();
  await shell.sees('x-box', (box) => box.note, 'null');
});

test('fixed, computed, hidden and relabelled args', async () => {
  const shell = await open('x-box--kinds?arg.on=true');
  await shell.sees('x-box', (box) => [box.label, box.count, box.on, box.limit === innerWidth], [
    'Given',
    3,
    false,
    true,
  ]);
  assert.deepEqual(
    (await shell.keys()).filter((key) => /arg\.(on|limit|href)/.test(key)),
    [],
  );
  assert.equal(
    await shell.page.getByLabel('Title', { exact: true }).evaluate((field) => field.localName),
    'textarea',
  );
  await shell.row('arg.count').getByRole('slider').fill('8');
  await shell.sees('x-box', (box) => box.count, 8);
  assert.ok(!(await (await open('x-box--fixed')).keys()).includes('arg.label'));
});

test('`controls: false` leaves no panel, and a link changes nothing', async () => {
  const shell = await open('x-box--no-controls?arg.label=Changed');
  await shell.sees('x-box', (box) => box.label, 'Locked');
  assert.equal(await shell.page.locator('tagbook-knobs').count(), 0);
});

test('a knob makes a fresh element, unless the story or the toolbar keeps state', async () => {
  const shell = await open('x-box--plain');
  const read = (box) => [box.label, box.mark];
  await mark(shell);
  await shell.knob('arg.label').fill('Fresh');
  await shell.sees('x-box', read, ['Fresh', undefined]);
  await shell.page.getByRole('button', { name: 'Keep state' }).click();
  await shell.page.getByRole('button', { name: 'Keep state', pressed: true }).waitFor();
  await mark(shell);
  await shell.knob('arg.label').fill('Same');
  await shell.sees('x-box', read, ['Same', true]);

  const kept = await open('x-box--kept?arg.label=Linked');
  await mark(kept);
  await kept.page.getByRole('button', { name: 'Reset label' }).click();
  await kept.sees('x-box', read, ['Hello', true]);
});

test('`spread` works in a Lit template, an HTML string and on a node', async () => {
  for (const name of ['template', 'string', 'node']) {
    const shell = await open(`x-box--${name}?arg.count=4&slot.default=Inside&css.--gap=2px`);
    await shell.sees('x-box', (box) => [box.count, box.textContent, box.style.cssText, box.assigned], [
      4,
      'Inside',
      '--gap: 2px;',
      [],
    ]);
  }
});

test('`update` changes the panel, the URL and the markup in place, and an override stays', async () => {
  const shell = await open('x-box--template');
  await mark(shell);
  await shell.canvas.getByRole('button', { name: 'More' }).click();
  await equals(() => shell.knob('arg.count').inputValue(), '1');
  assert.deepEqual(shell.params(), { 'arg.count': '1' });
  await shell.sees(
    '#tagbook-stage',
    (stage) =>
      [...stage.querySelectorAll('x-box, output')].map(
        (each) => `${each.label ?? each.value} ${each.count} ${each.mark}`,
      ),
    ['Hello 1 true', 'Other 1 undefined', '1 undefined undefined'],
  );
});

test('a change that comes while the markup is following the last one is not missed', async () => {
  const shell = await open('x-box--template');
  await shell.canvas
    .locator('x-box')
    .first()
    .evaluate((box) => {
      new MutationObserver(() => setTimeout(() => (box.count = 2))).observe(
        document.querySelector('output'),
        { characterData: true, subtree: true },
      );
      box.count = 1;
    });
  await equals(shell.params, { 'arg.count': '2' });
});

test('an element that another uses in its shadow root, and does not import, is defined', async () => {
  const shell = await open('x-outer--default');
  await shell.sees(
    'x-outer',
    (outer) => outer.shadowRoot.querySelector('x-example').shadowRoot?.textContent.trim(),
    'Hello',
  );
});

test('a builder that maps args by hand gets knobs for just those', async () => {
  const shell = await open('x-box--by-hand');
  assert.deepEqual(await shell.keys(), ['arg.label']);
  await shell.knob('arg.label').fill('loud');
  await shell.sees('x-box', (box) => box.label, 'LOUD');
});

test('an async setup wraps the story, and cleans up before it runs again', async () => {
  const shell = await open('x-box--wrapped');
  await shell.knob('arg.label').fill('Two');
  await shell.sees('fieldset > x-box', (box) => box.label, 'Two');
  await shell.page.getByRole('treeitem', { name: 'Plain' }).click();
  await shell.sees('html', () => window.log, ['setup Hello', 'cleanup Hello', 'setup Two', 'cleanup Two']);
});

test('`defaults` are shared, and a story overrides them', async () => {
  await (
    await open('shared--inherits')
  ).sees('article > x-box', (box) => [box.label, box.count], ['Shared', 2]);
  await (await open('shared--overrides')).sees('#tagbook-stage > aside > x-box', (box) => box.count, 1);
});

test("an event that does not bubble is logged with its circular detail, and reaches the story's listener", async () => {
  const shell = await open('x-box--listening');
  await shell.canvas.locator('x-box').evaluate((box) => box.fire());
  await shell.page.getByRole('log').getByText('{ name: "loop", self: [circular] }').first().waitFor();
  await equals(shell.params, { 'arg.label': 'loop' });
});

test("args from a constructor's parameters start as declared", async () => {
  const shell = await open('trip--default');
  const read = (pre) => JSON.parse(pre.textContent);
  const start = {
    to: '',
    when: '1970-01-01T00:00:00.000Z',
    nights: 2,
    seat: 1,
    pets: false,
    guide: null,
    stops: [],
  };
  await shell.sees('pre', read, start);
  assert.deepEqual(
    await shell.keys(),
    ['to', 'when', 'nights', 'note', 'seat', 'pets', 'guide', 'stops'].map((name) => `arg.${name}`),
  );
  assert.equal(await shell.row('arg.to').locator('label').first().getAttribute('title'), 'Where it goes.');
  await shell.knob('arg.seat').selectOption({ label: 'Aisle' });
  await shell.sees('pre', read, { ...start, seat: 0 });
});

test("an HTML story's knobs start from its markup, and its style, script and handlers work", async () => {
  const shell = await open('page--from-markup?arg.count=6');
  assert.deepEqual(
    [await shell.knob('arg.label').inputValue(), await shell.knob('slot.label').inputValue()],
    ['Marked up', '<b>Bold</b>'],
  );
  await shell.sees('x-box', (box) => [box.count, getComputedStyle(box).color, window.scriptRan], [
    6,
    'rgb(1, 2, 3)',
    true,
  ]);
  await shell.knob('arg.count').fill('5');
  await shell.knob('slot.default').fill('New');
  await shell.sees('x-box', (box) => box.textContent, 'NewBold');
  assert.deepEqual(shell.params(), { 'slot.default': 'New' });
  await shell.canvas.getByRole('button', { name: 'Click' }).click();
  await shell.canvas.getByRole('button', { name: 'Clicked' }).waitFor();
});

test('an @example is a story', async () => {
  await (
    await open('x-example--with-a-label')
  ).sees('x-example', (element) => element.label, 'From the example');
});

test('a story that throws, rejects or hangs leaves the shell usable', async () => {
  const shell = await open('x-box--plain?arg.label=boom', { status: 'error' });
  await shell.canvas.getByText('It went boom').waitFor();
  await shell.knob('arg.label').fill('Fine');
  await shell.status();
  await shell.page.getByRole('treeitem', { name: 'Rejecting' }).click();
  await shell.canvas.getByText('No mock').waitFor();
  await shell.page.getByRole('treeitem', { name: 'Hanging' }).click();
  await shell.status('loading');
  await shell.page.getByRole('treeitem', { name: 'Kinds' }).click();
  await shell.sees('x-box', (box) => box.label, 'Given');
});

test('no value in a link runs script', async () => {
  const attack =
    '<img src="x" onerror="top.hacked = 1"><x-box href="javascript:top.hacked=1" onclick="top.hacked=1"></x-box><script>top.hacked = 1</script>';
  const query = new URLSearchParams({
    'arg.href': ' java\tscript:top.hacked=1',
    'arg.markup': attack,
    'arg.label': attack,
    'slot.default': attack,
  });
  const shell = await open(`x-box--plain?${query}`);
  await shell.sees(
    'x-box',
    (box) => [box.href, box.label.length, box.innerHTML, box.shadowRoot.querySelector('img').complete],
    ['', attack.length, '<img src="x"><x-box></x-box>', true],
  );
  await shell.page.getByRole('log').getByText('content security policy').first().waitFor();
  assert.equal(await shell.page.evaluate(() => window.hacked), undefined);
  await (
    await open('x-box--plain?arg.label=JavaScript: a guide')
  ).sees('x-box', (box) => box.label, 'JavaScript: a guide');
});

test('the live element corrects the manifest', async () => {
  const box = await open('x-box--plain?slot.secret=Found');
  await box.sees('x-box', (element) => element.querySelector('[slot=secret]').textContent, 'Found');
  // An undocumented knob is folded away, unless the link sets it.
  await box.page.getByRole('group', { name: 'Slots' }).locator('[data-key="slot.secret"]').waitFor();
  const unset = (await open('x-box--plain')).page.getByRole('group', { name: 'Undocumented' });
  await unset.locator('summary').click();
  await unset.locator('[data-key="slot.secret"]').waitFor();

  const closed = await open('x-closed--default');
  assert.deepEqual((await closed.keys()).sort(), ['arg.size', 'arg.tone']);
  await closed.knob('arg.size').fill('large');
  await closed.sees('x-closed', (element) => element.size, 'large');
});

test('typing in a closed shadow root fires no shortcut', async () => {
  const shell = await open('x-closed--default');
  await shell.canvas.locator('x-closed').click();
  await shell.page.keyboard.type('/');
  await shell.sees('x-closed', (element) => document.hasFocus() && document.activeElement === element, true);
});

test('an element that draws nothing gets a hint until it does', async () => {
  const shell = await open('x-hidden--default?arg.open=false');
  const hint = shell.canvas.getByText('Switch on “open”');
  await hint.waitFor();
  await shell.knob('arg.open').check();
  await hint.waitFor({ state: 'detached' });
});

test('readiness does not wait for animation frames', async () => {
  const page = await newPage();
  await page.addInitScript('window.requestAnimationFrame = () => 0');
  await page.goto(`${site}embed.html#/story/x-box--plain`);
  await page.waitForFunction(() => document.documentElement.dataset.status === 'ready', undefined, {
    polling: 50,
  });
});
