import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export type Tool = 'tagbook' | 'storybook';

export function writeFiles(root: string, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
}

/** `version` is in what it renders and reports, so that a save can be seen to arrive. */
export function elementSource(index: number, version = 'v0'): string {
  return `import { css, html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Size } from '../types.js';

/**
 * Component number ${index}. It shows a label, a count and a list.
 *
 * @slot - The content.
 * @slot footer - What stands below the content.
 * @fires {CustomEvent<number>} pick - An item was picked.
 * @cssprop [--c${index}-gap=8px] - The room between the parts.
 */
@customElement('bench-c${index}')
export class BenchC${index} extends LitElement {
  static override styles = css\`
    :host { display: grid; gap: var(--c${index}-gap, 8px); padding: 16px; border: 1px solid #ccc; }
    :host([disabled]) { opacity: 0.5; }
  \`;

  /** The text at the top. */
  @property() label = 'Label';
  /** A longer text below it. */
  @property() description = '';
  /** How many there are. */
  @property({ type: Number }) count = 0;
  /** Whether it ignores clicks. */
  @property({ type: Boolean, reflect: true }) disabled = false;
  /** Whether the list is showing. */
  @property({ type: Boolean }) open = true;
  /** How much attention it asks for. */
  @property() variant: 'primary' | 'secondary' | 'danger' = 'primary';
  /** How large it is. */
  @property() size: Size = 'medium';
  /** What can be picked. */
  @property({ type: Array }) items: string[] = [];

  override updated() {
    (globalThis as { rendered?(text: string): void }).rendered?.(\`c${index} \${this.label} ${version}\`);
  }

  override render() {
    const pick = (detail: number) => this.dispatchEvent(new CustomEvent('pick', { detail }));
    return html\`<strong class="\${this.variant} \${this.size}">\${this.label} \${this.count} ${version}</strong>
      <p>\${this.description}</p>
      <ul ?hidden=\${!this.open}>\${this.items.map((item, at) => html\`<li @click=\${() => pick(at)}>\${item}</li>\`)}</ul>
      <slot></slot><slot name="footer"></slot>\`;
  }
}
`;
}

const stories = [
  ['Default', 'The usual look.', "{ label: 'Hello' }"],
  ['Danger', 'For what cannot be undone.', "{ label: 'Delete', variant: 'danger' }"],
  ['WithItems', 'With a list to pick from.', "{ label: 'Pick', items: ['One', 'Two'] }"],
];

function storySource(tool: Tool, index: number): string {
  const group = `Group ${Math.floor(index / 25)}`;
  const head =
    tool === 'tagbook'
      ? `import { Meta } from 'tagbook';\nimport { Story } from './c${index}.stories.g.js';\n\nexport const meta = Meta('bench-c${index}', { path: '${group}' });`
      : `import './c${index}.js';\n\nexport default { id: 'bench-c${index}', title: '${group}/C${index}', component: 'bench-c${index}', tags: ['autodocs'] };`;
  const exports = stories.map(([name, docs, args]) =>
    tool === 'tagbook'
      ? `/** ${docs} */\nexport const $${name} = Story({ args: ${args} });`
      : `/** ${docs} */\nexport const ${name} = { args: ${args} };`,
  );
  return `${[head, ...exports].join('\n\n')}\n`;
}

export function writeComponents(root: string, tool: Tool, count: number): void {
  rmSync(join(root, 'src'), { recursive: true, force: true });
  writeFiles(root, {
    'tsconfig.json': {
      compilerOptions: {
        target: 'ES2022',
        module: 'ESNext',
        moduleResolution: 'Bundler',
        experimentalDecorators: true,
        useDefineForClassFields: false,
      },
    },
    'src/types.ts': "export type Size = 'small' | 'medium' | 'large';\n",
  });
  for (let index = 0; index < count; index++) {
    writeFiles(root, {
      [`src/c${index}/c${index}.ts`]: elementSource(index),
      [`src/c${index}/c${index}.stories.ts`]: storySource(tool, index),
    });
  }
}
