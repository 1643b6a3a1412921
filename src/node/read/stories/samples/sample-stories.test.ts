import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { SampleStories } from './sample-stories.js';

const arg = (name, kind = 'string', more = {}) => ({ name, attribute: name, kind, ...more });
const slot = (name, description?) => ({ name, description });
const model = (tag, more = {}) => ({ tag, slots: [], args: [], methods: [], examples: [], ...more });

function catalog(...models) {
  const icon = { arg: 'name', names: ['star'] };
  const elements = models.map((each) => ({ model: each, icon: each.tag === 'x-icon' ? icon : undefined }));
  const samples = new SampleStories(elements, ({ tag }) => tag.slice(2));
  const find = (tag) => models.find((each) => each.tag === tag);
  const story = (tag, title = 'A & B') => samples.defaultStory(find(tag), title).data;
  return {
    story,
    markup: (tag) => story(tag).markup.replace(/\n */g, ''),
    parent: (tag) => samples.parentTagOf(find(tag)),
    examples: (tag) => samples.exampleStories(find(tag), ['Default']),
  };
}

const button = model('x-button', { slots: [slot('', 'The label.')] });
const open = arg('open', 'boolean');

test('a container gets the children that a description or a name points to, and chooses the first', () => {
  const { story } = catalog(
    model('x-select', {
      slots: [slot('', 'Must be `<x-choice>` elements.')],
      args: [arg('label'), arg('value')],
    }),
    model('x-choice', { slots: [slot('')], args: [arg('value')] }),
    model('x-chip-set'),
    model('x-filter-chip'),
    model('x-progress-bar'),
    model('x-progress-step'),
  );
  assert.deepEqual(story('x-select').args, { value: 'apple', label: 'A & B' });
  assert.match(
    story('x-select').slots.default,
    /^<x-choice value="apple">Apple<\/x-choice>\n.*Banana.*\n.*Cherry/,
  );
  assert.deepEqual(story('x-choice').slots, { default: 'A &amp; B' });
  assert.match(story('x-chip-set').slots.default, /^<x-filter-chip>Apple/);
  assert.equal(story('x-progress-bar').slots, undefined);
});

test('a column stands in its row, and a combo box gets its items as data when its children do not show', () => {
  const { markup, parent, story } = catalog(
    model('x-row', { slots: [slot('')] }),
    model('x-col', { slots: [slot('')] }),
    model('x-combo-box', { args: [open, arg('items', 'array', { items: { kind: 'string' } })] }),
    model('x-combo-box-item', { slots: [slot('')] }),
  );
  assert.equal(parent('x-col'), 'x-row');
  assert.match(markup('x-col'), /^<x-row><x-col>.*One.*Two.*Three/);
  assert.ok(story('x-combo-box-item').alternatives.some((each) => /items=.*Cherry/.test(each.markup)));
});

test('tabs and panels are paired by `panel` and `name`, or by `for` and `id`', () => {
  const slots = [slot('', 'Must be `<x-tab-panel>` elements.'), slot('nav', 'Must be `<x-tab>` elements.')];
  const paired = (tabArgs, panelArgs) =>
    catalog(
      model('x-tab-group', { slots }),
      model('x-tab', { args: tabArgs }),
      model('x-tab-panel', { args: panelArgs }),
    ).story('x-tab-group').slots;
  const byName = paired([arg('panel')], [arg('name')]);
  assert.match(byName.nav, /<x-tab panel="activity">Activity/);
  assert.match(byName.default, /<x-tab-panel name="activity">Activity goes here/);
  const byId = paired([arg('htmlFor', 'string', { attribute: 'for' })], []);
  assert.match(byId.nav, /<x-tab for="settings">/);
  assert.match(byId.default, /<x-tab-panel id="settings">/);
});

test('a part stands in its parent and is listed under it, and an element that stands alone is not', () => {
  const { markup, parent, story } = catalog(
    button,
    model('x-button-group'),
    model('x-menu'),
    model('x-menu-item'),
    model('x-menu-item-checkbox'),
    model('x-menu-separator'),
    model('x-menu-button'),
    ...['', '-row', '-cell', '-head', '-head-cell'].map((ending) => model(`x-table${ending}`)),
  );
  assert.match(markup('x-menu-item'), /^<x-menu><x-menu-item>Edit<\/x-menu-item>.*Archive/);
  assert.match(markup('x-menu-item-checkbox'), /^<x-menu><x-menu-item-checkbox>Edit/);
  assert.match(
    markup('x-menu-separator'),
    /Edit<\/x-menu-item><x-menu-separator><\/x-menu-separator><x-menu-item>/,
  );
  assert.match(
    markup('x-table-cell'),
    /^<x-table><x-table-head><x-table-head-cell>Name.*<x-table-row><x-table-cell>Ada/,
  );
  assert.deepEqual(
    ['x-menu-item', 'x-menu-separator', 'x-table-cell', 'x-button', 'x-menu-button'].map(parent),
    ['x-menu', 'x-menu', 'x-table', undefined, undefined],
  );
  assert.equal(story('x-button').markup, undefined);
});

test('an overlay starts open, with its trigger beside it, in its slot or as its anchor', () => {
  const { markup, story } = catalog(
    button,
    model('x-dialog', { args: [open] }),
    model('x-dialog-header'),
    model('x-dialog-title'),
    model('x-dialog-footer'),
    model('x-dropdown', { args: [open], slots: [slot(''), slot('trigger')] }),
    model('x-popover', { args: [open, arg('anchor')] }),
    model('x-drawer', { methods: [{ name: 'show' }] }),
    model('x-note', { args: [open] }),
    model('x-select', { args: [open] }),
  );
  assert.match(
    markup('x-dialog'),
    /^<x-button data-tagbook-opens="open">Open dialog<\/x-button><x-dialog><x-dialog-header><x-dialog-title>/,
  );
  assert.match(markup('x-dialog-footer'), /<x-dialog open>.*<x-dialog-footer><x-button>Cancel/);
  assert.equal(story('x-dropdown').slots.trigger, '<x-button>Open dropdown</x-button>');
  assert.deepEqual(story('x-popover').args, { open: true, anchor: 'trigger' });
  assert.match(markup('x-popover'), /^<x-button id="trigger"/);
  assert.match(markup('x-drawer'), /data-tagbook-opens="show" data-tagbook-start="click"/);
  assert.deepEqual(
    ['x-dialog', 'x-dropdown', 'x-note', 'x-select'].map((tag) => story(tag).args?.open),
    [true, true, true, undefined],
  );
});

test("an author's example is opened, and is otherwise as it was written", () => {
  const html = '<x-dialog   label="Hi">Body</x-dialog>';
  const { examples } = catalog(button, model('x-dialog', { args: [open], examples: [{ html }] }));
  const [{ data }] = examples('x-dialog');
  assert.equal(data.markup, `<x-button data-tagbook-opens="open">Open dialog</x-button>\n${html}`);
  assert.deepEqual(
    [data.args, data.expects, data.alternatives.at(-1)],
    [{ open: true }, 'Body', { markup: html, isLastResort: true }],
  );
});

test('values come from types and names', () => {
  const fields = [arg('id'), arg('title'), arg('count', 'number'), arg('note', 'string', { optional: true })];
  const { story } = catalog(
    model('x-progress-bar', { args: [arg('value', 'number'), arg('max', 'number', { default: 1 })] }),
    model('x-meter', { args: [arg('value', 'number', { default: 20 })] }),
    model('x-rating', { args: [arg('value', 'number')] }),
    model('x-image', { args: [arg('src')] }),
    model('x-icon', { args: [arg('name')] }),
    model('x-icon-button', { args: [arg('icon')] }),
    model('x-feed', { args: [arg('posts', 'array', { items: { kind: 'object', fields } })] }),
  );
  assert.deepEqual(story('x-progress-bar').args, { value: 0.6 });
  assert.equal(story('x-meter').args, undefined);
  assert.deepEqual(story('x-rating').args, { value: 3 });
  assert.match(story('x-image').args.src, /^data:image\/svg\+xml,/);
  assert.deepEqual([story('x-icon').args, story('x-icon-button').args], [{ name: 'star' }, { icon: 'star' }]);
  assert.deepEqual(story('x-feed').args.posts[1], { id: 'banana', title: 'Banana', count: 2 });
});

test('a caption appears once, and the other place for it is the next guess', () => {
  const { story } = catalog(model('x-chip', { args: [arg('label')], slots: [slot('', 'The text.')] }));
  const { args, slots, alternatives } = story('x-chip');
  assert.deepEqual([args, slots], [undefined, { default: 'A &amp; B' }]);
  assert.deepEqual([alternatives[0].args, alternatives[0].slots], [{ label: 'A & B' }, undefined]);
});

test('a utility is known by its name or its description', () => {
  const { story } = catalog(
    model('x-resize-observer'),
    model('x-sync', { description: 'A non-visual helper.' }),
    model('x-card'),
  );
  assert.deepEqual(
    ['x-resize-observer', 'x-sync', 'x-card'].map((tag) => story(tag).isUtility),
    [true, true, undefined],
  );
});

test('any names give a story that ends, and no text from a manifest becomes markup', () => {
  const word = fc.constantFrom(
    ...'menu item group tab tabs panel dialog header row cell table tree list select'.split(' '),
  );
  const tag = fc.array(word, { minLength: 1, maxLength: 3 }).map((words) => `x-${words.join('-')}`);
  const hostile = fc.constantFrom('"><script>', 'onclick', 'a b="c"', 'label');
  const elementsIn = (node) =>
    (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsIn(child)] : []));
  const property = fc.property(
    fc.uniqueArray(tag, { minLength: 1, maxLength: 12 }),
    hostile,
    (tags, text) => {
      const slots = [slot('', `Holds \`${tags.join('`, `')}\` elements.`), slot(text, `Must be ${tags[0]}`)];
      const args = [arg('label', 'string', { attribute: text }), open];
      const { story } = catalog(...tags.map((each) => model(each, { slots, args })));
      for (const each of tags) {
        const { alternatives = [], ...first } = story(each, text);
        for (const { markup, slots } of [first, ...alternatives]) {
          if (markup) assert.ok(markup.includes(`<${each}`), markup);
          for (const { tagName, attrs } of elementsIn(
            parseFragment([markup, ...Object.values(slots ?? {})].join('')),
          )) {
            assert.notEqual(tagName, 'script');
            assert.ok(attrs.every(({ name }) => !/^on|^b$/.test(name)));
          }
        }
      }
    },
  );
  fc.assert(property, { seed: 16, numRuns: 150 });
});

test("a trigger's text goes into its slot when its label is only for screen readers", () => {
  for (const description of ['The accessible name.', 'Sets the label. Used for accessibility.']) {
    const { markup } = catalog(
      model('x-button', { args: [arg('label', 'string', { description })] }),
      model('x-dialog', { slots: [slot('')], args: [open] }),
    );
    assert.match(markup('x-dialog'), />Open [^<]+<\/x-button>/, description);
  }
});

test('items go into a slot that is named after them, and their panels stay in the default one', () => {
  const { story } = catalog(
    model('x-tab-group', { slots: [slot(''), slot('tabs')] }),
    model('x-tab', { slots: [slot('')] }),
    model('x-tab-panel', { slots: [slot('')] }),
  );
  const { tabs, default: panels } = story('x-tab-group').slots;
  assert.match(tabs, /^(<x-tab[ >].*\n?){3}$/);
  assert.match(panels, /^(<x-tab-panel.*\n?){3}$/);
});

test('a spinner is switched on, and shows without its delay', () => {
  const args = [arg('active', 'boolean'), arg('delay', 'number', { default: 1000 })];
  assert.deepEqual(catalog(model('x-spinner', { args })).story('x-spinner').args, { active: true, delay: 0 });
});
