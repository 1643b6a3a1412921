import { css, html, LitElement, nothing, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { FieldShape, Json, MethodModel, ParameterModel } from '../../../model/elements.js';
import type { Command } from '../../../model/messages.js';
import { emit } from '../../ui/emit.js';
import { base } from '../../ui/theme.js';
import { controlStyles } from './control.styles.js';
import { blankValue, objectFields } from './form-control.js';
import { rareControlStyles } from './rare-control.styles.js';

type Values = Record<string, Json | undefined>;

export interface CallResult {
  text: string;
  isError: boolean;
}

/** A destructured parameter has a pattern for a name, and a field for each name in that. */
function fieldOf(parameter: ParameterModel, index: number): FieldShape {
  const { name, rest, items, defaultText } = parameter;
  const optional = parameter.optional || defaultText !== undefined;
  if (rest) return { name: `...${name}`, kind: 'array', items: items ?? { kind: 'unknown' } };
  if (!name.startsWith('{')) return { ...parameter, optional };
  const names = [...name.matchAll(/[{,]\s*([\w$]+)/g)].map(([, each = '']): FieldShape => ({
    name: each,
    kind: 'unknown',
    optional: true,
  }));
  return {
    name: index ? `options ${index + 1}` : 'options',
    kind: 'object',
    fields: parameter.fields ?? names,
    optional,
  };
}

/** Calls one method of the story's element. Fires `canvas-command`. */
@customElement('tagbook-method')
export class MethodRow extends LitElement {
  static override styles = [
    base,
    controlStyles,
    rareControlStyles,
    css`
      :host {
        display: grid;
        gap: 4px;
        padding: 4px 26px 4px 16px;
      }
      .head {
        display: flex;
        align-items: center;
        justify-content: space-between;
        gap: 8px;
      }
      output {
        color: var(--muted);
        font: 12px/1.6 var(--mono);
        white-space: pre-wrap;
        overflow-wrap: anywhere;
      }
      output:empty {
        display: none;
      }
      .error {
        color: var(--danger);
      }
    `,
  ];

  @property({ attribute: false }) method!: MethodModel;
  @property({ attribute: false }) result: CallResult | undefined;
  @state() private typed: Values | undefined;

  /** Each parameter starts at its default. Without one, an optional parameter is left out. */
  private initialValues(fields: FieldShape[]): Values {
    const entries = fields.map((field, index) => {
      const blank = field.optional ? undefined : blankValue(field);
      return [field.name, this.method.parameters[index]?.default ?? blank];
    });
    return Object.fromEntries(entries);
  }

  override render(): TemplateResult {
    const { method, result } = this;
    const fields = method.parameters.map(fieldOf);
    const values = this.typed ?? this.initialValues(fields);
    const verb = result?.isError ? 'Threw' : 'Returned';
    const call = (): void =>
      emit<Command>(this, 'canvas-command', {
        type: 'call',
        method: method.name,
        values: fields.map(({ name }) => values[name]),
      });
    return html`
      <div class="head">
        <code class="truncate" title=${method.description ?? nothing}>${method.name}()</code>
        <button class="button outlined" aria-label="Call ${method.name}" @click=${call}>Call</button>
      </div>
      ${fields.length ? objectFields(fields, values, method.name, (next) => (this.typed = next as Values)) : nothing}
      <output class=${result?.isError ? 'error' : ''}>${result ? `${verb} ${result.text}` : nothing}</output>
    `;
  }
}
