import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Choice, KnobView } from '../../../model/controls.js';
import type { FromCanvas } from '../../../model/messages.js';
import { gridKeys, nullKeyOf, withChanges, type Params } from '../../../model/route.js';
import '../../ui/canvas-frame.js';
import { emit } from '../../ui/emit.js';
import type { KnobEdit } from '../../ui/knob-edit.js';
import { base } from '../../ui/theme.js';
import { valueOf } from '../knobs/common-controls.js';
import { choicesOf } from './axes.js';

const maxChoices = 24;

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

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get('params') as Params | undefined;
    const hasNewAxes = before && gridKeys.some((key) => before[key] !== this.params[key]);
    if (changed.has('storyId') || hasNewAxes) this.rowHeights = [];
  }

  private onMessage(event: CustomEvent<FromCanvas>, row: number): void {
    const message = event.detail;
    event.stopPropagation();
    if (message.type !== 'size' || message.height <= (this.rowHeights[row] ?? 0)) return;
    this.rowHeights = Object.assign([...this.rowHeights], { [row]: Math.min(480, message.height) });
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

  override render(): TemplateResult {
    const { storyId, params } = this;
    const [rows = [], columns = []] = gridKeys.map((key) => {
      const axis = this.axes.find((each) => each.key === params[key]);
      const choices: Choice[] = axis ? choicesOf(axis).slice(0, maxChoices) : [{ value: '', label: '' }];
      return choices.map(({ value, label }) => ({
        label: axis?.control.type === 'boolean' ? `${value === 'true' ? '' : 'not '}${axis.label}` : label,
        changes: axis ? { [nullKeyOf(axis.key)]: null, [axis.key]: value, [key]: null } : { [key]: null },
      }));
    });
    const cell = (row: (typeof rows)[number], column: typeof row, index: number): TemplateResult =>
      html`<td>
        <tagbook-frame
          lazy
          style="height: ${Math.max(80, this.rowHeights[index] ?? 0)}px"
          label=${[row.label, column.label].filter(Boolean).join(', ') || 'Variant'}
          .storyId=${storyId}
          .params=${withChanges(params, { ...row.changes, ...column.changes })}
          @canvas-message=${(event: CustomEvent<FromCanvas>) => this.onMessage(event, index)}
        ></tagbook-frame>
      </td>`;
    const hasRows = rows.some(({ label }) => label);
    const pickers = [this.renderPicker(gridKeys[0], 'Rows'), this.renderPicker(gridKeys[1], 'Columns')];
    const unknown = gridKeys
      .flatMap((key) => params[key] ?? [])
      .filter((key) => !this.axes.some((axis) => axis.key === key));
    return html`
      ${this.editable ? html`<div class="axes">${pickers}</div>` : nothing}
      ${unknown.map((key) => html`<p>This story has no enum or boolean <code>${key}</code>.</p>`)}
      <table aria-label="Variants">
        ${
          columns.some(({ label }) => label)
            ? html`<thead>
                <tr>
                  ${hasRows ? html`<td></td>` : nothing}${columns.map(({ label }) => html`<th scope="col">${label || '—'}</th>`)}
                </tr>
              </thead>`
            : nothing
        }
        <tbody>
          ${rows.map(
            (row, index) =>
              html`<tr>
                ${hasRows ? html`<th scope="row">${row.label || '—'}</th>` : nothing}${columns.map((column) => cell(row, column, index))}
              </tr>`,
          )}
        </tbody>
      </table>
    `;
  }
}
