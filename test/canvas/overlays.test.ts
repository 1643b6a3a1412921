import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { build } from '../../src/node/commands/build.js';
import { equals, listen, newPage, serve } from '../support/browser.js';
import { succeeds } from '../support/commands.js';
import { eventually } from '../support/project.js';
import { storybookProject } from '../support/storybook-project.js';

const lines = '<p>Line</p>'.repeat(8);
const box = 'background: silver; width: 120px';

/** An element whose button toggles `#overlay`. `toggle` is given the overlay and whether to open it. */
function opener(tag, overlay, toggle = 'overlay.hidden = !isOpen') {
  const name = tag.replace('x-', 'X');
  return `export class ${name} extends HTMLElement {
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML = \`<div style="position: relative"><button>Toggle</button>${overlay}</div>\`;
      const overlay = this.shadowRoot.getElementById('overlay');
      let isOpen = false;
      const toggle = () => { isOpen = !isOpen; ${toggle}; };
      this.shadowRoot.querySelector('button').onclick = toggle;
      addEventListener('keydown', toggle);
    }
  }
  customElements.define('${tag}', ${name});`;
}

const overlays = {
  'x-dialog': [`<dialog id="overlay">${lines}</dialog>`, 'isOpen ? overlay.showModal() : overlay.close()'],
  'x-topmost': [`<div id="overlay" popover="manual">${lines}</div>`, 'overlay.togglePopover(isOpen)'],
  'x-below': [`<div id="overlay" hidden style="position: absolute; top: 100%; ${box}">${lines}</div>`],
  'x-above': [`<div id="overlay" hidden style="position: absolute; bottom: 100%; ${box}">${lines}</div>`],
  'x-fitted': [
    `<div id="overlay" hidden style="position: fixed; top: 70px; max-height: calc(100vh - 80px); overflow: auto; ${box}">${lines}</div>`,
  ],
  'x-measured': [
    `<div id="overlay" hidden style="position: fixed; top: 70px; overflow: auto; ${box}">${lines}</div>`,
    'overlay.hidden = !isOpen; overlay.style.height = `${innerHeight - 70}px`',
  ],
};

const project = storybookProject({
  'src/overlays.js': Object.entries(overlays)
    .map(([tag, parts]) => opener(tag, ...parts))
    .join('\n'),
  'src/others.js': `
    export class Parked extends HTMLElement {
      connectedCallback() {
        this.innerHTML = \`Shut
          <div style="position: fixed; top: 100%; ${box}">${lines}</div>
          <div style="position: absolute; top: -9999px">${lines}</div>
          <div style="position: fixed; inset: 0; pointer-events: none"></div>
          <div style="position: absolute; top: 0; visibility: hidden; ${box}">${lines}</div>
          <div style="position: relative; height: 20px; overflow: hidden"><div style="position: absolute; ${box}">${lines}</div></div>\`;
      }
    }
    customElements.define('x-parked', Parked);`,
  'src/greedy.js': `
    export class Greedy extends HTMLElement {
      connectedCallback() {
        this.innerHTML = '<dialog>${lines}<input autofocus aria-label="Name"></dialog><input autofocus aria-label="Other">';
        this.lastChild.focus();
        this.firstChild.showModal();
        this.querySelector('input').select();
        this.scrollIntoView();
      }
    }
    customElements.define('x-greedy', Greedy);`,
  'src/menu.stories.js': `import './overlays.js';
    export default { title: 'Menu', tags: ['autodocs'] };
    export const Below = { render: () => '<x-below></x-below>' };`,
  'site/long.md': `# Long\n\n${'Words.\n\n'.repeat(28)}\`\`\`story\nx-greedy--default\n\`\`\`\n`,
});
let site;

before(async () => {
  await succeeds(project, build);
  site = await serve(project.path('dist'));
});

async function hostPage(body) {
  const html = `<!doctype html>${body}<script src="${site}embed.js"></script>`;
  const page = await newPage();
  await page.goto(await listen((_, response) => response.setHeader('content-type', 'text/html').end(html)));
  return page;
}

function isWhole(overlay) {
  const { top, bottom, height } = overlay.getBoundingClientRect();
  return (
    height > 200 && top >= 0 && bottom <= innerHeight && overlay.scrollHeight <= overlay.clientHeight + 1
  );
}

async function growsAndShrinks(page, canvas) {
  const height = () => canvas.locator('html[data-status=ready]').evaluate(() => innerHeight);
  await equals(height, 96);
  await canvas.getByRole('button').click();
  await equals(() => canvas.locator('#overlay').evaluate(isWhole), true);
  assert.ok((await height()) < 520);
  await page.keyboard.press('x');
  await equals(height, 96);
}

test('an embed grows for each kind of overlay, and shrinks when it closes', async () => {
  const tags = Object.keys(overlays);
  const page = await hostPage(
    ['x-parked', ...tags]
      .map((tag) => `<tagbook-embed id="${tag}" story="${tag}--default"></tagbook-embed>`)
      .join(''),
  );
  for (const tag of tags) await growsAndShrinks(page, page.frameLocator(`#${tag} iframe`));
  assert.equal(await page.locator('#x-parked').getAttribute('data-status'), 'ready');
  assert.equal((await page.locator('#x-parked').boundingBox()).height, 96);
});

test("a docs preview grows too, with a story of Tagbook's or of Storybook's", async () => {
  for (const id of ['x-dialog', 'menu']) {
    const page = await newPage();
    await page.goto(`${site}#/docs/${id}`);
    const canvas = page.frameLocator('tagbook-preview iframe').first();
    await canvas.locator('html[data-status=ready]').waitFor();
    await canvas.getByRole('button').click();
    await equals(() => canvas.locator('#overlay').evaluate(isWhole), true);
  }
});

test('a story that opens a dialog takes neither the focus nor the scroll position of its page', async () => {
  const page = await newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(() => {
    window.taken = [];
    if (window !== top) return;
    addEventListener('blur', () => taken.push('focus'));
    addEventListener('scroll', () => taken.push('scroll'), true);
  });
  const scrolled = () =>
    page
      .locator('*')
      .evaluateAll((all) => all.filter((each) => each.scrollTop).map((each) => each.localName));
  for (const [hash, frame] of [
    ['#/docs/long', 'tagbook-preview iframe'],
    ['#/', 'iframe[title=Greedy]'],
  ]) {
    await page.goto(site + hash);
    const canvas = page.frameLocator(frame);
    await canvas.locator('html[data-status=ready] dialog[open]').waitFor();
    await eventually(async () => assert.ok((await canvas.locator('html').evaluate(() => innerHeight)) > 200));
    assert.deepEqual([await page.evaluate('taken'), await scrolled()], [[], []], hash);
  }

  const host = await hostPage(
    '<input id="own"><script>own.focus()</script><tagbook-embed story="x-greedy--default" style="margin-top: 1000px"></tagbook-embed>',
  );
  const embed = host.frameLocator('iframe');
  await equals(() => embed.locator('dialog').evaluate(isWhole), true);
  assert.deepEqual(await host.evaluate('[document.activeElement.id, scrollY]'), ['own', 0]);
  await host.locator('iframe').scrollIntoViewIfNeeded();
  await embed.getByLabel('Name').click();
  await embed.getByLabel('Name').evaluate((field) => (field.blur(), field.focus()));
  await host.keyboard.type('Ada');
  assert.equal(await embed.getByLabel('Name').inputValue(), 'Ada');
});
