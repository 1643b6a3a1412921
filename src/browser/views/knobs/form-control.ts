import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { FieldShape, Json, ValueShape } from '../../../model/elements.js';
import { icon } from '../../ui/icons.js';
import { valueOf } from '../../ui/value-of.js';
import { textControl } from './common-controls.js';
import type { ControlState } from './control-state.js';

export { rareControlStyles } from './rare-control.styles.js';

type Value = Json | undefined;
type Change = (value: Value, typing?: boolean) => void;

export function blankValue({ kind, options, fields = [] }: ValueShape): Json {
  const needed = fields.filter(({ optional }) => !optional);
  if (kind === 'object') return Object.fromEntries(needed.map((field) => [field.name, blankValue(field)]));
  if (options?.[0] !== undefined) return options[0];
  if (kind === 'array') return [];
  if (kind === 'number') return 0;
  return kind === 'boolean' ? false : '';
}

function parseOr(text: string, fallback: Value): Value {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return fallback;
  }
}

function listFields(items: ValueShape, list: Json[], label: string, change: Change): TemplateResult {
  const replace =
    (index: number): Change =>
    (item, typing) =>
      change(list.with(index, item ?? blankValue(items)), typing);
  return html`<div class="stack" role="group" aria-label=${label}>
    ${list.map(
      (item, index) =>
        html`<div class="item">
          ${shapeFields(items, item, `${label} ${index + 1}`, replace(index))}
          <button
            class="button"
            title="Remove"
            aria-label="Remove ${label} ${index + 1}"
            @click=${() => change(list.toSpliced(index, 1))}
          >
            ${icon('close')}
          </button>
        </div>`,
    )}
    <button
      class="button add"
      aria-label="Add to ${label}"
      @click=${() => change([...list, blankValue(items)])}
    >
      ${icon('add')} Add
    </button>
  </div>`;
}

export function objectFields(
  fields: FieldShape[],
  value: Record<string, Value>,
  label: string,
  change: Change,
): TemplateResult {
  const row = (field: FieldShape): TemplateResult => {
    const changeField: Change = (item, typing) => change({ ...value, [field.name]: item } as Json, typing);
    return html`<span class="muted truncate" title=${field.name}>${field.name}</span>
      ${shapeFields(field, value[field.name], `${label} ${field.name}`, changeField)}`;
  };
  return html`<div class="fields" role="group" aria-label=${label}>
    ${fields.filter(({ kind }) => kind !== 'function').map(row)}
  </div>`;
}

/** The fields for any value whose shape is known. Emptying an optional one leaves it out. */
export function shapeFields(shape: ValueShape, value: Value, label: string, change: Change): TemplateResult {
  const { kind, options, optional, items, fields } = shape;
  if (kind === 'array' && items) return listFields(items, Array.isArray(value) ? value : [], label, change);
  if (kind === 'object' && fields)
    return objectFields(fields, (value ?? blankValue(shape)) as Record<string, Value>, label, change);
  if (kind === 'boolean') {
    return html`<input
      class="switch"
      type="checkbox"
      aria-label=${label}
      .checked=${live(value === true)}
      @change=${() => change(value !== true)}
    />`;
  }
  if (options && !shape.open) {
    return html`<select
      class="field"
      aria-label=${label}
      @change=${(event: Event) => change(options[Number(valueOf(event))])}
    >
      ${optional || value === undefined ? html`<option value="-1" .selected=${value === undefined}>—</option>` : nothing}
      ${options.map((option, index) => html`<option value=${index} .selected=${live(option === value)}>${shape.optionLabels?.[index] ?? option}</option>`)}
    </select>`;
  }
  return leafField(shape, value, label, change);
}

function textOf(value: Value): string {
  if (value === null || value === undefined) return '';
  return typeof value === 'string' ? value : JSON.stringify(value);
}

function leafField(
  { kind, optional }: ValueShape,
  value: Value,
  label: string,
  change: Change,
): TemplateResult {
  const isText = ['string', 'enum', 'date', 'bigint'].includes(kind);
  const onInput = (event: Event): void => {
    const text = valueOf(event);
    if (!text && optional) change(undefined, true);
    else if (kind !== 'number') change(isText ? text : parseOr(text, text), true);
    else if (text) change(Number(text), true);
  };
  const text = textOf(value);
  const hex = /^#[\da-f]{6}$/i.test(text) ? text : undefined;
  const swatch = html`<label class="swatch" style="--color: ${hex ?? 'transparent'}">
    <input type="color" aria-label="${label} picker" .value=${hex ?? '#000000'} @input=${onInput} />
  </label>`;
  return html`<span class="item grow">
    ${kind === 'string' && /colou?r$/i.test(label) ? swatch : nothing}
    <input
      class="field"
      type=${kind === 'number' ? 'number' : 'text'}
      step="any"
      aria-label=${label}
      placeholder=${optional ? 'optional' : nothing}
      .value=${text}
      @input=${onInput}
    />
  </span>`;
}

export function formControl(state: ControlState, shape: ValueShape): TemplateResult {
  const value = state.isNull || !state.text ? blankValue(shape) : parseOr(state.text, undefined);
  const isRaw = state.view === 'json' || value === undefined;
  const fields = isRaw
    ? textControl(state, { type: 'text', multiline: true, code: true })
    : shapeFields(shape, value, state.label, (next, typing) => state.change(JSON.stringify(next), typing));
  return html`<div class="grow">${fields}</div>
    <button
      class="button code"
      title="Edit as JSON"
      aria-label="Edit ${state.label} as JSON"
      aria-pressed=${isRaw}
      @click=${() => state.setView(isRaw ? '' : 'json')}
    >
      {}
    </button>`;
}

export function parseList(text: string): Json[] {
  const list = parseOr(text, []);
  return Array.isArray(list) ? list : [];
}
