import { makeProject } from './project.js';

const element = `export class Lab extends HTMLElement {
  static made = 0;
  seen = [];
  connectedCallback() {
    Lab.made++;
    this.attachShadow({ mode: 'open' }).innerHTML =
      '<input type="number" aria-label="Price"><input aria-label="Name" maxlength="2"><button>Go</button>';
    this.shadowRoot.addEventListener('change', () => this.seen.push('change'));
    this.addEventListener('keydown', ({ code }) => this.seen.push(code));
  }
}
customElements.define('x-lab', Lab);`;

const stories = `import { Meta } from 'tagbook';
import { Story } from './lab.stories.g.js';
export const meta = Meta('x-lab');

async function fillsEmptyStores({ tester, expect }) {
  expect(tester.element.constructor.made).to.equal(1);
  const files = await navigator.storage?.getDirectory(); // WebKitGTK has none.
  expect([Object.keys(localStorage), sessionStorage.length, document.cookie]).to.eql([[], 0, '']);
  expect([await indexedDB.databases(), await caches.keys(), (await files?.keys().next())?.value]).to.eql([[], [], undefined]);
  localStorage.clear();
  localStorage.kept = sessionStorage.kept = 'scenario';
  document.cookie = 'kept=scenario; expires=' + new Date(Date.now() + 5000).toUTCString();
  indexedDB.deleteDatabase('kept');
  const database = await new Promise((done) => (indexedDB.open('kept', 7).onsuccess = ({ target }) => done(target.result)));
  await caches.delete('kept');
  await (await caches.open('made')).put('/a', new Response('a'));
  await files?.getFileHandle('made', { create: true });
  expect([localStorage.getItem('kept'), JSON.stringify(sessionStorage)]).to.eql(['scenario', '{"kept":"scenario"}']);
  expect([database.name, await (await caches.match('/a')).text(), document.cookie]).to.eql(['kept', 'a', 'kept=scenario']);
  await tester.pump(5000);
  expect(document.cookie).to.equal('');
  document.cookie = 'other=scenario';
}

export const $One = Story({ scenarios: [
  { name: 'Input', async run({ tester, expect }) {
    await tester.type(tester.getByLabel('Price'), '1.5');
    await tester.press('Tab');
    await tester.type(tester.getByLabel('Name'), 'abc');
    expect(tester.getAllBySelector('input').map(({ value }) => value)).to.eql(['1.5', 'ab']);
    expect(tester.element.seen.slice(0, 5)).to.eql(['Digit1', 'Period', 'Digit5', 'Tab', 'change']);
  } },
  { name: 'Dates', async run({ tester, expect }) {
    const formatter = new Intl.DateTimeFormat('en-US', { timeZone: 'UTC' });
    class Moment extends Date {}
    expect([formatter.format(), formatter.formatToParts().at(-1).value, formatter.format(0)]).to.eql(['1/15/2025', '2025', '1/1/1970']);
    expect([formatter instanceof Intl.DateTimeFormat, new Moment().constructor === Moment, new Date() instanceof Moment]).to.eql([true, true, false]);
    expect(Date()).to.include('2025');
    const order = [];
    setTimeout(() => setTimeout(() => order.push('nested')));
    clearTimeout(setTimeout(() => order.push('cleared')));
    const interval = setInterval(() => order.push(performance.now()) > 2 && clearInterval(interval), 10);
    await tester.pump(0);
    expect(order).to.eql(['nested']);
    await tester.pump(86_400_000);
    expect(order).to.eql(['nested', 10, 20]);
    if (window.Temporal) expect(Temporal.Now.plainDateISO('UTC').toString()).to.equal('2025-01-16');
  } },
  { name: 'Stores', run: fillsEmptyStores },
  { name: 'Stores again', run: fillsEmptyStores },
  { name: 'Lacks', run({ tester }) {
    document.head.insertAdjacentHTML('beforeend', '<link rel="stylesheet" href="gone.css"><style>@font-face { font-family: Brand; src: url(/gone.woff2) } @font-face { font-family: Unused; src: url(/unused.woff2) }</style>');
    tester.element.shadowRoot.innerHTML = '<p style="font-family: Brand; background: url(gone.jpg)">Text</p><img alt="" src="gone.png"><img alt="" src="dot.svg">';
  } },
] });`;

export const verdictFiles = { element, stories };
export const verdictScenarios = ['input', 'dates', 'stores', 'stores-again', 'lacks'];

/** Scenarios that must pass wherever they are played. */
export function verdictProject() {
  return makeProject({
    'tagbook.config.js':
      "export default { public: 'public', test: { accessibility: 'off', timeout: 60000 } };",
    'public/dot.svg': '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"/>',
    'src/lab.js': element,
    'src/lab.stories.js': stories,
  });
}
