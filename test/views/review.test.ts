// A whole review, between two people with different systems and screens.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { packBoard } from '../../src/model/board-link.js';
import { build } from '../../src/node/commands/build.js';
import { compareImages } from '../../src/node/commands/shared/compare-images.js';
import { equals, listen, newPage, serve, shellOf } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { litElement, tsconfig } from '../support/fixtures.js';
import { eventually, makeProject } from '../support/project.js';

const project = makeProject({
  'tsconfig.json': tsconfig,
  'preview.ts': `import { addons, definePreview } from 'tagbook';
    export default definePreview({ addons: [addons.theme(), addons.locale(['en', 'ar']), ...addons.standard()] });`,
  'src/ask.ts': litElement(
    'x-ask',
    "firstUpdated() { this.renderRoot.querySelector('dialog')!.showModal(); }",
    {
      template:
        '<dialog><p>Delete the draft?</p><button>No</button> <button part="yes">Yes</button></dialog>',
    },
  ),
  'src/form.ts': litElement('x-form', "@property() sent = '';", {
    template:
      '<label><span>Name</span> <input @change=${(event) => (this.sent = event.target.value)}></label> <button>Send</button> ${this.sent}',
  }),
  'src/form.stories.ts': `import { Meta } from 'tagbook';
    import { Scenario, Story } from './form.stories.g.js';
    export const meta = Meta('x-form');
    export const $Default = Story({
      scenarios: [Scenario({ name: 'Filled', async run({ tester, expect }) {
        await tester.click(tester.getByText('Name'));
        await tester.press('A');
        await tester.type(tester.getByRole('textbox'), 'dax');
        await tester.press('Backspace');
        await tester.press('Tab');
        expect(tester.element.shadowRoot!.activeElement!.localName).to.equal('button');
      } })],
    });`,
});
let site;

before(async () => {
  await succeeds(project, build);
  site = await serve(project.path('dist'));
});

const card = (page, title) =>
  page.locator('tagbook-pin').filter({ has: page.locator(`iframe[title="${title}"]`) });
const inPin = (page, title, selector) => card(page, title).frameLocator('iframe').locator(selector);

async function pin(page, link, title) {
  await page.goto(`${site}#/story/${link}`);
  await shellOf(page).status();
  await page.getByRole('button', { name: 'Pin', exact: true }).click();
  await page.getByRole('dialog').getByLabel('Title').fill(title);
  await page.getByRole('button', { name: 'Pin it' }).click();
}

async function write(within, label, text, name) {
  await within.getByRole('textbox', { name: label }).fill(text);
  await within.getByLabel('Your name').fill(name);
  await within.getByRole('button', { name: 'Add', exact: true }).click();
}

/** An element's box in the page, which a scaled frame makes smaller than it says itself. */
async function boxIn(page, title, selector) {
  const frame = await card(page, title).locator('iframe').boundingBox();
  const { x, y, width, height, frameWidth } = await inPin(page, title, selector).evaluate((element) => ({
    ...element.getBoundingClientRect().toJSON(),
    frameWidth: innerWidth,
  }));
  const scale = frame.width / frameWidth;
  return { x: frame.x + x * scale, y: frame.y + y * scale, width: width * scale, height: height * scale };
}

async function commentOn(page, title, selector, text) {
  await card(page, title).getByRole('button', { name: 'Comment' }).click();
  await eventually(async () => {
    const { x, y, width, height } = await boxIn(page, title, selector);
    await page.mouse.click(x + width * 0.75, y + height / 2);
    await card(page, title).getByRole('textbox', { name: 'Comment' }).waitFor({ timeout: 2000 });
  });
  await write(card(page, title), 'Comment', text, 'Ada');
}

/** The pin's marker is three quarters of the way along this element. */
function marks(page, title, selector) {
  return eventually(async () => {
    await card(page, title).scrollIntoViewIfNeeded();
    const marker = await card(page, title).locator('.layer .number').boundingBox();
    const { x, y, width, height } = await boxIn(page, title, selector);
    assert.ok(Math.abs(marker.x + marker.width / 2 - (x + width * 0.75)) < 3, `x of ${title}`);
    assert.ok(Math.abs(marker.y + marker.height / 2 - (y + height / 2)) < 3, `y of ${title}`);
  });
}

async function copied(page, label) {
  await equals(
    () => page.locator('tagbook-boards').evaluate((view) => view.packed.json === JSON.stringify(view.board)),
    true,
  );
  return page.locator(`tagbook-copy[label="${label}"]`).evaluate((button) => button.text);
}

/** The pin's link in a bare canvas of one size, since the two boards scale it differently. */
async function pictureOf(page, title) {
  const link = await card(page, title).getByRole('link', { name: 'full size' }).getAttribute('href');
  const other = await page.context().newPage();
  await other.setViewportSize({ width: 375, height: 667 });
  await other.goto(`${site}embed.html${link.replace(/mode\.viewport=\w+&?/, '')}`);
  await other.locator('html[data-status=ready]').waitFor();
  const picture = await other.screenshot({ style: 'body > footer { display: none !important }' });
  await other.close();
  return picture;
}

test('a light designer and a dark reviewer see the same pictures and spots, and reach a verdict', async () => {
  const designer = await newPage({ colorScheme: 'light' });
  await pin(designer, 'x-ask--default', 'Modal');
  await designer.keyboard.press('Escape');
  await designer.getByRole('button', { name: 'Share' }).click();
  assert.match(
    await designer.getByLabel('Link', { exact: true }).inputValue(),
    /\?(?=.*mode\.theme=light)(?=.*mode\.locale=en)/,
  );
  await designer.keyboard.press('Escape');
  await pin(designer, 'x-form--default?mode.viewport=phone', 'Phone');
  await designer.getByRole('dialog').getByRole('link').click();
  await inPin(designer, 'Modal', 'dialog[open]').waitFor();
  await equals(
    () => inPin(designer, 'Modal', 'dialog').evaluate((box) => box.scrollHeight <= box.clientHeight),
    true,
  );
  await commentOn(designer, 'Modal', '[part=yes]', 'Shuold be red');
  await commentOn(designer, 'Phone', 'input', 'Too narrow');

  const reviewer = await newPage({ colorScheme: 'dark', viewport: { width: 360, height: 740 } });
  await reviewer.goto(await copied(designer, 'Copy link'));
  for (const page of [designer, reviewer]) {
    await marks(page, 'Modal', '[part=yes]');
    await marks(page, 'Phone', 'input');
    const [frame, whole] = [
      await card(page, 'Phone').locator('iframe').boundingBox(),
      await card(page, 'Phone').boundingBox(),
    ];
    assert.ok(frame.x >= whole.x && frame.x + frame.width <= whole.x + whole.width);
    assert.deepEqual(
      await inPin(page, 'Phone', 'html').evaluate((root) => [innerWidth, getComputedStyle(root).colorScheme]),
      [375, 'light'],
    );
  }
  for (const title of ['Modal', 'Phone']) {
    const [sent, seen] = [await pictureOf(designer, title), await pictureOf(reviewer, title)];
    assert.equal(compareImages(sent, seen, 0).reason, undefined, title);
  }

  assert.equal(await reviewer.getByRole('button', { name: 'Edit' }).count(), 0);
  await reviewer.getByRole('button', { name: 'Reply to comment 1' }).click();
  await write(reviewer, 'Reply', 'Agreed', 'Bo');
  const pins = reviewer.locator('tagbook-pin');
  await pins.first().getByRole('button', { name: 'Send back' }).click();
  await pins.last().getByRole('button', { name: 'Approve' }).click();
  await designer.getByRole('button', { name: 'Edit' }).first().click();
  await designer.getByRole('textbox', { name: 'Text' }).fill('Should be red');
  await designer.getByRole('button', { name: 'Save' }).click();

  await designer.goto(await copied(reviewer, 'Copy link'));
  await designer.getByRole('status').getByText('The merge brought 1 reply, 2 verdicts.').waitFor();
  assert.match(
    await copied(designer, 'Copy as Markdown'),
    /^## .*\n\n\*\*1 approved, 1 sent back, 0 open\*\*\n\n### \[Modal\].*\n\nSent back by Bo\.\n\n- \[ \] \*\*1\*\* Ada: Should be red\n {2}- Bo: Agreed\n/,
  );

  // The redesign puts the button in another place, under another name.
  project.edit(
    'src/ask.ts',
    '<button>No</button> <button part="yes">Yes</button>',
    '<div><a part="yes">Delete it</a></div><button>Yes</button>',
  );
  await succeeds(project, build);
  await designer.reload();
  await marks(designer, 'Modal', '[part=yes]');
  await equals(() => designer.locator('.new').count(), 3);
  await designer.getByRole('button', { name: 'Mark as read' }).click();
  await equals(() => designer.locator('.new').count(), 0);

  const widthOfPhone = async () =>
    Math.round((await card(designer, 'Phone').locator('iframe').boundingBox()).width);
  await designer.setViewportSize({ width: 1040, height: 900 });
  await eventually(async () => assert.ok((await widthOfPhone()) < 375));
  await card(designer, 'Phone').getByRole('button', { name: 'Widen' }).click();
  await equals(widthOfPhone, 375);
  await marks(designer, 'Phone', 'input');
});

test('a stored comment whose offsets are pixels is drawn that far from the story', async () => {
  const comment = {
    id: 'c',
    x: -60,
    y: 20,
    text: 'Old',
    author: '',
    created: 1,
    resolved: false,
    updated: 1,
  };
  const pins = [
    { id: 'p', story: 'x-ask--default', params: {}, title: 'Old', order: 1, updated: 1, comments: [comment] },
  ];
  const board = { format: 'tagbook-board', formatVersion: 1, id: 'old', title: 'Old', updated: 1, pins };
  const page = await newPage();
  await page.goto(`${site}#/board/old?data=${await packBoard(board)}`);
  await eventually(async () => {
    const marker = await page.locator('.layer .number').boundingBox();
    const { x, y } = await boxIn(page, 'Old', '#tagbook-stage');
    assert.deepEqual([marker.x + 10 - x, marker.y + 10 - y].map(Math.round), [-60, 20]);
  });
});

test("a scenario that plays in an embed passes, and moves neither the page's focus nor its scroll", async () => {
  const embeds = ['', 'panels="events"'].map(
    (more) => `<tagbook-embed story="x-form--default" scenario="filled" ${more}></tagbook-embed>`,
  );
  const host = await listen((_, response) =>
    response.setHeader('Content-Type', 'text/html')
      .end(`<!doctype html><input autofocus onblur="window.lost = true">
      <div style="height: 880px"></div>${embeds.join('')}<div style="height: 900px"></div><script src="${site}embed.js"></script>`),
  );
  const page = await newPage();
  await page.goto(host);
  const frames = page.locator('tagbook-embed iframe');
  for (const canvas of [frames.first().contentFrame(), frames.last().contentFrame().frameLocator('iframe')])
    await equals(
      () =>
        canvas.locator('x-form').evaluate((form) => [form.sent, form.shadowRoot.activeElement?.localName]),
      ['Ada', 'button'],
    );
  assert.deepEqual(await page.evaluate(() => [document.activeElement.localName, scrollY, window.lost]), [
    'input',
    0,
    undefined,
  ]);
});
