import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { parseChildKey } from '../../../model/child-keys.js';
import type { ElementView } from '../../../model/controls.js';
import type { ElementCommand, Problem } from '../../../model/messages.js';
import type { Params } from '../../../model/route.js';
import { emit } from '../../ui/emit.js';
import { base } from '../../ui/theme.js';

/** The known elements of a story. Choosing one shows its knobs. Fires `canvas-command`. */
@customElement('tagbook-elements')
export class ElementTree extends LitElement {
  static override styles = [
    base,
    css`
      [role='tree'] {
        position: relative;
        /* Six rows and a half, so that it shows that there are more. */
        max-height: 169px;
        padding: 0 8px;
        overflow: auto;
      }
      [role='treeitem'] {
        display: flex;
        align-items: baseline;
        gap: 8px;
        height: 26px;
        padding: 3px 8px 3px calc(8px + min(var(--depth), 6) * 14px);
        border-radius: 6px;
        cursor: pointer;
      }
      [role='treeitem']:hover {
        background: var(--hover);
      }
      [role='treeitem'][aria-selected='true'] {
        background: var(--accent-soft);
        color: var(--accent);
      }
      .label {
        flex: 1;
        font-size: 12px;
      }
      .changed {
        align-self: center;
        border-color: transparent;
        background: var(--accent);
        color: var(--surface);
      }
    `,
  ];

  @property({ attribute: false }) rows: ElementView[] | undefined;
  @property({ attribute: false }) params: Params = {};
  @property({ attribute: false }) problems: Problem[] = [];

  private send(command: ElementCommand): void {
    emit(this, 'canvas-command', command);
  }

  /** The canvas lists the elements only once it has been asked to. */
  protected override updated(changed: PropertyValues<this>): void {
    if (!this.rows) return this.send({ type: 'elements' });
    const prefixIn = (rows?: ElementView[]): string | undefined =>
      rows?.find(({ isChosen }) => isChosen)?.prefix;
    if (!changed.has('rows') || prefixIn(changed.get('rows')) === prefixIn(this.rows)) return;
    const row = this.renderRoot.querySelector<HTMLElement>('[aria-selected=true]');
    const tree = row?.parentElement;
    if (!row || !tree) return;
    const lowest = row.offsetTop + row.offsetHeight - tree.clientHeight;
    tree.scrollTop = Math.min(row.offsetTop, Math.max(lowest, tree.scrollTop));
  }

  /** The choice follows the focus, as in a list of radio buttons. */
  private onKey(event: KeyboardEvent, index: number): void {
    const { rows = [] } = this;
    const depth = rows[index]?.depth ?? 0;
    const moves: Record<string, number> = {
      ArrowDown: index + 1,
      ArrowUp: index - 1,
      ArrowRight: (rows[index + 1]?.depth ?? 0) > depth ? index + 1 : index,
      ArrowLeft: rows.slice(0, index).findLastIndex((row) => row.depth < depth),
      Home: 0,
      End: rows.length - 1,
      Enter: index,
      ' ': index,
    };
    const next = moves[event.key];
    if (next === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    const item = this.renderRoot.querySelectorAll<HTMLElement>('[role=treeitem]')[next];
    item?.focus();
    item?.click();
  }

  /** How many of an element's knobs the link sets. */
  private countChanges(prefix: string): number {
    const knobKeys = Object.keys(this.params).flatMap((key) => {
      const rest = prefix ? key.startsWith(prefix) && parseChildKey(key)?.rest : key;
      const knobKey = rest && rest.replace(/^builder\./, '').replace(/^null\./, 'arg.');
      const isIgnored = this.problems.some((problem) => problem.key === key);
      return knobKey && !isIgnored && /^(arg|slot|css|part)\./.test(knobKey) ? knobKey : [];
    });
    return new Set(knobKeys).size;
  }

  private renderRow({ prefix, tag, label, depth, isChosen }: ElementView, index: number): TemplateResult {
    const changes = this.countChanges(prefix);
    const mark = (): void => this.send({ type: 'mark', prefix });
    const unmark = (): void => this.send({ type: 'mark' });
    return html`<div
      role="treeitem"
      style="--depth: ${depth}"
      tabindex=${isChosen ? 0 : -1}
      aria-level=${depth + 1}
      aria-selected=${isChosen}
      @click=${() => this.send({ type: 'elements', prefix })}
      @keydown=${(event: KeyboardEvent) => this.onKey(event, index)}
      @pointerenter=${mark}
      @pointerleave=${unmark}
      @focus=${mark}
      @blur=${unmark}
    >
      ${tag ? html`<code class="truncate">${tag}</code>` : 'Story'}
      <span class="label truncate ${isChosen ? '' : 'muted'}">${label}</span>
      ${changes ? html`<span class="badge changed">${changes} changed</span>` : nothing}
    </div>`;
  }

  override render(): unknown {
    if (!this.rows) return nothing;
    return html`<div role="tree" aria-label="Elements of the story">
      ${this.rows.map((row, index) => this.renderRow(row, index))}
    </div>`;
  }
}
