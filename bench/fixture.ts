import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { sharedCode } from './shared-code.js';

export type StoryFormat = 'tagbook' | 'storybook';

const groupSize = 25;

export function writeFiles(root: string, files: Record<string, string | object>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
}

function styleSource(index: number): string {
  return `import { css } from 'lit';

export const styles = css\`
  :host { display: grid; gap: var(--c${index}-gap, 8px); padding: 16px; border: 1px solid #ccc; }
  .danger { color: #b42318; }
  ul { margin: 0; padding-inline-start: ${16 + (index % 8)}px; }
\`;
`;
}

/**
 * Each component but the first of a group shows that one inside itself. `version` is in what it renders and reports, so
 * that a save can be seen to arrive.
 */
export function elementSource(index: number, version = 'v0'): string {
  const first = index - (index % groupSize);
  const partImport = first === index ? '' : `import '../c${first}/c${first}.js';\n`;
  const part = first === index ? '' : `<bench-c${first} label="Part" size="small"></bench-c${first}>`;
  return `import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { BaseElement } from '../shared/base-element.js';
import { Disabled } from '../shared/disabled.js';
import { SlotController } from '../shared/slot-controller.js';
import { Variant, type Item, type PickDetail } from '../shared/types.js';
${partImport}import { styles } from './c${index}.styles.js';

/**
 * Component number ${index}. It shows a label, a count and a list.
 *
 * @slot - The content.
 * @slot footer - What stands below the content.
 * @fires {CustomEvent<PickDetail>} pick - An item was picked.
 * @cssprop [--c${index}-gap=8px] - The room between the parts.
 */
@customElement('bench-c${index}')
export class BenchC${index} extends Disabled(BaseElement) {
  static override styles = [BaseElement.styles, styles];

  /** The text at the top. */
  @property() label = 'Label';
  /** A longer text below it. */
  @property() description = '';
  /** How many there are. */
  @property({ type: Number }) count = 0;
  /** Whether the list is showing. */
  @property({ type: Boolean }) open = true;
  /** How much attention it asks for. */
  @property() variant: Variant = Variant.Primary;
  /** What can be picked. */
  @property({ type: Array }) items: Item[] = [];

  private readonly slots = new SlotController(this);

  override updated() {
    (globalThis as { rendered?(text: string): void }).rendered?.(\`c${index} \${this.label} ${version}\`);
  }

  override render() {
    const pick = (item: Item) => this.emit<PickDetail>('pick', { item });
    return html\`<strong class=\${classMap({ [this.variant]: true })}>\${this.label} \${this.count} ${version}</strong>
      <p>\${this.description}</p>${part}
      <ul ?hidden=\${!this.open}>\${this.items.map((item) => html\`<li @click=\${() => pick(item)}>\${item.label}</li>\`)}</ul>
      <slot></slot><slot name="footer" ?hidden=\${!this.slots.has('footer')}></slot>\`;
  }
}
`;
}

const stories = [
  ['Default', 'The usual look.', "{ label: 'Hello' }"],
  ['Danger', 'For what cannot be undone.', "{ label: 'Delete', variant: Variant.Danger }"],
  ['WithItems', 'With a list to pick from.', "{ label: 'Pick', items: [{ label: 'One', value: 1 }] }"],
];

function storySource(format: StoryFormat, index: number): string {
  const group = `Group ${Math.floor(index / groupSize)}`;
  const head =
    format === 'tagbook'
      ? `import { Meta } from 'tagbook';\nimport { Story } from './c${index}.stories.g.js';\n\nexport const meta = Meta('bench-c${index}', { path: '${group}' });`
      : `import './c${index}.js';\n\nexport default { id: 'bench-c${index}', title: '${group}/C${index}', component: 'bench-c${index}', tags: ['autodocs'] };`;
  const exports = stories.map(([name, docs, args]) =>
    format === 'tagbook'
      ? `/** ${docs} */\nexport const $${name} = Story({ args: ${args} });`
      : `/** ${docs} */\nexport const ${name} = { args: ${args} };`,
  );
  return `import { Variant } from '../shared/types.js';\n${[head, ...exports].join('\n\n')}\n`;
}

export function writeComponents(root: string, format: StoryFormat, count: number): void {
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
    ...sharedCode,
  });
  for (let index = 0; index < count; index++) {
    writeFiles(root, {
      [`src/c${index}/c${index}.ts`]: elementSource(index),
      [`src/c${index}/c${index}.styles.ts`]: styleSource(index),
      [`src/c${index}/c${index}.stories.ts`]: storySource(format, index),
    });
  }
}
