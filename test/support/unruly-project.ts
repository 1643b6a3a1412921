// Elements that navigate, and stories that leave things in the page.
import { storyFile } from './commands.js';
import { storybookProject } from './storybook-project.js';

function element(tag, body, docs = '') {
  const name = tag.replace('x-', 'X');
  return `${docs}\nexport class ${name} extends HTMLElement { ${body} }\ncustomElements.define('${tag}', ${name});\n`;
}

const links = element(
  'x-links',
  `label = 'Links';
  connectedCallback() {
    const root = this.attachShadow({ mode: 'open' });
    root.innerHTML = \`\${this.label}
      <a href="#">Hash</a> <a href="#details">Anchor</a> <a href="/products?page=2">Path</a>
      <a href="/top" target="_top">Top</a> <a href="/quiet" id="quiet">Quiet</a> <a href="/other" id="away">Away</a>
      <form action="/search"><input name="q" aria-label="Query"><button>Get</button>
        <button formmethod="post" name="via" value="post">Post</button></form>
      <button id="assign">Assign</button> <button id="reload">Reload</button>\`;
    root.getElementById('away').href = 'https://elsewhere.invalid/page';
    root.getElementById('quiet').onclick = (event) => event.stopPropagation();
    root.getElementById('assign').onclick = () => (location.href = '/assigned');
    root.getElementById('reload').onclick = () => location.reload();
  }`,
);

const router = element(
  'x-router',
  `label = 'Router';
  connectedCallback() {
    this.innerHTML = '<a href="/shop/2">Shop</a> <a href="#/users">Users</a> <button>Return</button> <output></output>';
    const draw = () => (this.lastChild.value = \`\${location.pathname}\${location.hash} \${history.state?.page}\`);
    this.firstChild.onclick = (event) => {
      event.preventDefault();
      history.pushState({ page: 2 }, '', event.target.getAttribute('href'));
      draw();
    };
    this.querySelector('button').onclick = () => history.back();
    for (const type of ['popstate', 'hashchange']) addEventListener(type, draw);
  }`,
);

const portal = element(
  'x-portal',
  `label = 'Modal';
  connectedCallback() {
    if (this.parentNode !== document.body) return void document.body.append(this);
    this.replaceChildren(\`[\${this.label}]\`);
  }`,
);

/** It leaves a dialog, a stylesheet, a class and a scroll lock, and never cleans up. */
const messy = element(
  'x-messy',
  `label = 'Messy';
  open = true;
  connectedCallback() {
    this.textContent = this.label;
    if (!this.open) return;
    document.head.insertAdjacentHTML('beforeend', '<style class="mess">p { background: gold }</style>');
    document.body.style.overflow = 'hidden';
    document.documentElement.classList.add('has-dialog');
    document.documentElement.lang = 'xx';
    document.body.appendChild(Object.assign(document.createElement('dialog'), { textContent: this.label })).showModal();
  }`,
);

/** It adds a stylesheet and a container once, and relies on them afterwards. */
const once = `let container;\n${element(
  'x-once',
  `label = 'Once';
  connectedCallback() {
    if (!container) {
      container = document.body.appendChild(document.createElement('aside'));
      const sheet = new CSSStyleSheet();
      sheet.replaceSync('p { color: rgb(0, 128, 0) }');
      document.adoptedStyleSheets.push(sheet);
    }
    this.innerHTML = '<p></p><button>Toast</button>';
    this.firstChild.append(this.label);
    this.lastChild.onclick = () => container.append(Object.assign(document.createElement('b'), { textContent: 'Saved' }));
  }`,
)}`;

const paragraph = (tag) =>
  element(
    tag,
    `label = 'Text'; connectedCallback() { this.innerHTML = '<p></p>'; this.firstChild.append(this.label); }`,
  );

const light = element(
  'x-light',
  `connectedCallback() { this.insertAdjacentHTML('beforeend', '<h2>Own</h2>'); }`,
  '/** @slot - The body. */',
);

const talker = `class Picked extends Event {
  #index = 3;
  constructor(value) { super('picked'); this.value = value; }
  get index() { return this.#index; }
}
${element(
  'x-talker',
  `/** @type {(row: number) => string} */
  format;
  connectedCallback() {
    const root = this.attachShadow({ mode: 'open' });
    root.innerHTML = '<div><button>Go</button></div>';
    const button = root.querySelector('button');
    root.firstChild.addEventListener('stopped', (event) => event.stopPropagation());
    button.onclick = () => {
      this.dispatchEvent(new Picked('blue'));
      for (let row = 0; row < 300; row++) this.format?.(row);
      const send = (type, composed) => button.dispatchEvent(new CustomEvent(type, { bubbles: true, composed, detail: 7 }));
      send('inner', true), send('private', false), send('stopped', true);
    };
  }`,
)}`;

export function unrulyProject() {
  return storybookProject({
    'src/links.js': links,
    'src/router.js': router,
    'src/portal.js': portal,
    'src/messy.js': messy,
    'src/once.js': once,
    'src/light.js': light,
    'src/talker.js': talker,
    'src/plain.js': paragraph('x-plain'),
    'src/red.js': paragraph('x-red'),
    'src/red.css': 'p { color: rgb(200, 0, 0) }',
    'src/page.css': 'p { font-style: italic } .has-dialog p { font-size: 40px }',
    'src/red.stories.ts': `import './red.css';\n${storyFile('red', "'x-red'")}`,
    'src/talker.stories.ts': storyFile(
      'talker',
      "'x-talker'",
      'export const $Default = Story({ args: { format: String } });',
    ),
    'src/plain.stories.ts': storyFile(
      'plain',
      "'x-plain'",
      `export const $Default = Story();
      export const $Tinted = Story({ setup: () => void (document.body.style.background = 'pink') });`,
    ),
    'site/preview.ts': `import '../src/page.css'; export default {};`,
    '.storybook/preview.css': 'p { text-decoration: underline }',
    '.storybook/preview.js': `import './preview.css';
      export default { decorators: [(story) => (document.body.classList.add('themed'), story())] };`,
    'src/blue.css': 'p { color: rgb(0, 0, 200) }',
    'src/blue.stories.js': `import './blue.css';
      export default { title: 'Blue' };
      export const Text = { render: () => '<p>Blue</p>' };`,
    'src/quiet.stories.js': `export default { title: 'Quiet' };
      export const One = { render: () => '<p>One</p>' };
      export const Two = { render: () => '<p>Two</p>' };`,
    'src/adapted.stories.js': `import './links.js'; import './messy.js';
      export default { title: 'Adapted' };
      export const Links = { render: () => '<x-links></x-links>' };
      export const Messy = {
        args: { label: 'Messy', open: true },
        render: (args) => Object.assign(document.createElement('x-messy'), args),
      };`,
  });
}
