import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { AddonView } from '../../../model/controls.js';
import { formatRoute, type Route } from '../../../model/route.js';
import { dialog, dialogStyles } from '../../ui/dialog.js';
import { emit } from '../../ui/emit.js';
import { recall, remember } from '../../ui/storage.js';
import { base } from '../../ui/theme.js';
import { asSeen } from './as-seen.js';
import { boards, newId } from './board-store.js';

/** Pins a story, as it is now, to a board. Fires `dismiss`. */
@customElement('tagbook-pin-dialog')
export class PinDialog extends LitElement {
  static override styles = [
    base,
    dialogStyles,
    css`
      :host {
        display: contents;
      }
      dialog > form.pin,
      label {
        display: grid;
        justify-content: stretch;
        gap: 4px;
        margin: 0;
      }
      dialog > form.pin {
        gap: 12px;
      }
      .outlined {
        justify-self: end;
      }
    `,
  ];

  @property({ attribute: false }) route!: Route;
  @property({ attribute: false }) addons: AddonView[] = [];
  @property() name = '';
  @state() private pinnedTo: string | undefined;

  private pin(event: SubmitEvent): void {
    const form = new FormData(event.target as HTMLFormElement);
    const board =
      boards.get(String(form.get('board'))) ?? boards.create(`Review of ${new Date().toLocaleDateString()}`);
    const order = Math.max(0, ...board.pins.map((pin) => pin.order)) + 1;
    const { id: story, params } = asSeen(this.route, this.addons);
    event.preventDefault();
    boards.save({
      ...board,
      pins: [
        {
          id: newId(),
          story,
          params,
          title: String(form.get('title')),
          order,
          updated: Date.now(),
          comments: [],
          verdicts: [],
        },
      ],
    });
    remember('last-board', board.id);
    this.pinnedTo = board.id;
  }

  private readonly dismiss = (): void => emit(this, 'dismiss');

  private renderResult(id: string): TemplateResult {
    return html`<p role="status">
        Pinned to
        <a href=${formatRoute({ view: 'board', id, params: {} })} @click=${this.dismiss}
          >${boards.get(id)?.title}</a
        >.
      </p>
      <p role="alert">${boards.problemWith(id)}</p>`;
  }

  private renderForm(): TemplateResult {
    return html`<form class="pin" @submit=${this.pin}>
      <label>Title <input class="field" name="title" required autofocus .value=${this.name} /></label>
      <label
        >Board
        <select class="field" name="board">
          ${boards.all.map((board) => html`<option value=${board.id} .selected=${board.id === recall('last-board')}>${board.title}</option>`)}
          <option value="">A new board</option>
        </select>
      </label>
      <button class="button outlined">Pin it</button>
    </form>`;
  }

  override render(): TemplateResult {
    const content = this.pinnedTo ? this.renderResult(this.pinnedTo) : this.renderForm();
    return dialog('Pin to a review board', content, this.dismiss);
  }
}
