// A small design system whose docs use all that a page can hold.
import { litElement, tsconfig } from './fixtures.js';
import { makeProject } from './project.js';

const fence = (info, text) => `\`\`\`${info}\n${text}\n\`\`\``;
const quoted = (text) => text.replace(/^/gm, '> ');

const guide = [
  '<!-- For editors only. -->\n# Writing labels',
  'A label says what a press does.[^why] Press <kbd>Tab</kbd> to reach a <x-chip>.',
  quoted('[!NOTE]\nShort is better.'),
  quoted('[!WARNING]\nNever say "click here".'),
  '## Verbs',
  quoted(`[!DO]\nStart with a verb.\n\n${fence('html preview', '<x-chip label="Save draft"></x-chip>')}`),
  quoted(`[!DONT]\nMake people guess.\n\n${fence('html preview', '<x-chip label="OK"></x-chip>')}`),
  '## Install',
  fence('sh tab="npm"', 'npm install kit'),
  fence('sh tab="pnpm"', 'pnpm add kit'),
  '- [x] Read this\n- [ ] Try the [chip](#/docs/x-chip?section=property-rows)',
  '<details>\n<summary>More</summary>\n\nSee the [colours](colour/).\n\n</details>',
  '![A dot](dot.svg)',
  fence('html preview', `<button onclick="this.textContent = 'Pressed'">Press</button>`),
  '[^why]: People scan.',
].join('\n\n');

const tokens = `:root {
  /* Links and primary buttons. */
  --kit-color-accent: #4f46e5;
  --kit-color-link: var(--kit-color-accent);
  --kit-space-4: 16px;
  --kit-radius: 12px;
  --kit-shadow: 0 2px 8px #0004;
  --kit-font-size-large: 24px;
  --kit-font-family: Georgia, serif;
}
[data-theme='dark'] { --kit-color-accent: #a5a0ff; }`;

export function websiteProject(config = '') {
  return makeProject({
    'tsconfig.json': tsconfig,
    'tagbook.config.js': `export default { title: 'Kit', public: 'public', ${config} };`,
    'public/.nojekyll': '',
    'public/.well-known/security.txt': 'Contact: nobody',
    'public/.env': 'SECRET=1',
    'src/chip/chip.ts': litElement(
      'x-chip',
      `/** Its words. @since 1.2 */ @property() label = 'Chip';
      /** What it lists. */ @property({ attribute: false }) rows: Row[] = [{ title: 'First', amount: 1 }];
      /** Anything. */ @property({ attribute: false }) settings: Record<string, unknown> = { alignment: 'start', columns: [1, 2, 3] };
      /** A name with a long word. */ @property({ type: Boolean }) internationalised = false;`,
      {
        template: '<b>${this.label}</b>',
        jsdoc: 'A small label.\n@fires {CustomEvent<Row>} pick - A row was picked.',
        imports:
          '/** One line of a list. */\nexport interface Row {\n/** What it says. */\ntitle: string; amount?: number }',
      },
    ),
    'src/chip/README.md': '# x-chip\n\nUse a chip for a **status**. See [the licence](../../LICENSE).',
    'src/note/note.ts': litElement('x-note'),
    'src/tokens.css': tokens,
    'site/labels.md': guide,
    'site/dot.svg':
      '<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><circle cx="8" cy="8" r="8"/></svg>',
    'site/colour/index.md': `Our colours.\n\n${fence('tokens', '../../src/tokens.css')}`,
    'site/Long.MD': Array.from({ length: 150 }, (_, index) => `Paragraph ${index + 1}.`).join('\n\n'),
  });
}
