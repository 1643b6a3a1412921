import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Choice, KnobView } from '../../../model/controls.js';
import type { FromCanvas } from '../../../model/messages.js';
import { gridKeys, nullKeyOf, withChanges, type ParamChanges, type Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../../ui/value-of.js';
import { choicesOf } from './axes.js';

const maxChoices = 24;
const minRowHeight = 80;
const maxRowHeight = 480;
const [rowsKey, columnsKey] = gridKeys;

/** A row or a column, and how its cells' params differ from the grid's. */
interface Line {
  label: string;
  changes: ParamChanges;
}

function labelOf(axis: KnobView, { value, label }: Choice): string {
  if (axis.control.type !== 'boolean') return label;
  return value === 'true' ? axis.label : `not ${axis.label}`;
}

/** A story once for each value of one or two args or modes. Fires `knob-edit` when an axis is changed. */
@customElement('tagbook-variants')
export class Variants extends LitElement {
  static override styles = [
    base,
    css`
      :host {
        display: block;
        overflow: auto;
        padding: 8px 16px 16px;
      }
      .axes,
      label {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        gap: 8px;
        color: var(--muted);
      }
      .axes {
        gap: 8px 16px;
        margin: 4px 0 8px;
      }
      .field {
        width: auto;
        max-width: min(160px, 26vw);
        color: var(--text);
      }
      p {
        color: var(--warning);
      }
      table {
        width: 100%;
        border-collapse: collapse;
      }
      th {
        padding: 4px 0;
        color: var(--muted);
        font: 12px var(--mono);
      }
      tbody th {
        width: 1px;
        padding-right: 12px;
        text-align: right;
        white-space: nowrap;
      }
      tbody td {
        min-width: 196px;
        padding: 0;
        border: 1px solid var(--line);
      }
    `,
  ];

  @property() storyId = '';
  @property({ attribute: false }) params: Params = {};
  /** The knobs and addons that can be an axis. */
  @property({ attribute: false }) axes: KnobView[] = [];
  @property({ type: Boolean }) editable = false;
  @state() private rowHeights: number[] = [];

  protected override willUpdate(changed: PropertyValues<this>): void {
    const before = changed.get('params');
    const hasNewAxes = before && gridKeys.some((key) => before[key] !== this.params[key]);
    if (changed.has('storyId') || hasNewAxes) this.rowHeights = [];
  }

  private onMessage(event: CustomEvent<FromCanvas>, row: number): void {
    const message = event.detail;
    event.stopPropagation();
    if (message.type !== 'size' || message.height <= (this.rowHeights[row] ?? 0)) return;
    this.rowHeights[row] = Math.min(maxRowHeight, message.height);
    this.requestUpdate();
  }

  private renderPicker(key: string, label: string): TemplateResult {
    const choose = (event: Event): void =>
      emit<KnobEdit>(this, 'knob-edit', { changes: { [key]: valueOf(event) || null } });
    const option = (axis: KnobView): TemplateResult =>
      html`<option value=${axis.key} .selected=${axis.key === this.params[key]}>${axis.label}</option>`;
    return html`<label
      >${label}
      <select class="field" aria-label=${label} @change=${choose}>
        <option value="">—</option>
        ${this.axes.map(option)}
      </select></label
    >`;
  }

  /** Without an axis there is one line, which has no label. */
  private linesOf(gridKey: string): Line[] {
    const axis = this.axes.find(({ key }) => key === this.params[gridKey]);
    if (!axis) return [{ label: '', changes: { [gridKey]: null } }];
    return choicesOf(axis)
      .slice(0, maxChoices)
      .map((choice) => ({
        label: labelOf(axis, choice),
        changes: { [nullKeyOf(axis.key)]: null, [axis.key]: choice.value, [gridKey]: null },
      }));
  }

  private renderCell(row: Line, column: Line, rowIndex: number): TemplateResult {
    return html`<td>
      <tagbook-frame
        lazy
        style="height: ${Math.max(minRowHeight, this.rowHeights[rowIndex] ?? 0)}px"
        label=${[row.label, column.label].filter(Boolean).join(', ') || 'Variant'}
        .storyId=${this.storyId}
        .params=${withChanges(this.params, { ...row.changes, ...column.changes })}
        @canvas-message=${(event: CustomEvent<FromCanvas>) => this.onMessage(event, rowIndex)}
      ></tagbook-frame>
    </td>`;
  }

  private renderTable(): TemplateResult {
    const rows = this.linesOf(rowsKey);
    const columns = this.linesOf(columnsKey);
    const hasRows = rows.some(({ label }) => label);
    const hasColumns = columns.some(({ label }) => label);
    const head = html`<thead>
      <tr>
        ${hasRows ? html`<td></td>` : nothing}${columns.map(({ label }) => html`<th scope="col">${label || '—'}</th>`)}
      </tr>
    </thead>`;
    const renderRow = (row: Line, index: number): TemplateResult =>
      html`<tr>
        ${hasRows ? html`<th scope="row">${row.label || '—'}</th>` : nothing}${columns.map((column) => this.renderCell(row, column, index))}
      </tr>`;
    return html`<table aria-label="Variants">
      ${hasColumns ? head : nothing}
      <tbody>
        ${rows.map(renderRow)}
      </tbody>
    </table>`;
  }

  override render(): TemplateResult {
    const { params } = this;
    const pickers = [this.renderPicker(rowsKey, 'Rows'), this.renderPicker(columnsKey, 'Columns')];
    const unknown = gridKeys
      .flatMap((key) => params[key] ?? [])
      .filter((key) => !this.axes.some((axis) => axis.key === key));
    return html`
      ${this.editable ? html`<div class="axes">${pickers}</div>` : nothing}
      ${unknown.map((key) => html`<p>This story has no enum or boolean <code>${key}</code>.</p>`)}
      ${this.renderTable()}
    `;
  }
}
