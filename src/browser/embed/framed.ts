import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { FromCanvas } from '../../model/messages.js';
import { Router } from '../ui/router.js';
import { base, tokens } from '../ui/theme.js';
import '../views/story/story-view.js';
import { passOn, reportHeightOf } from './host-page.js';

/** An embed with panels, a grid, a viewport or a docs page. */
@customElement('tagbook-framed')
class Framed extends LitElement {
  static override styles = [
    tokens,
    base,
    css`
      :host {
        display: block;
        padding-bottom: 24px;
        background: var(--surface);
      }
      tagbook-story {
        border-bottom: 1px solid var(--line);
      }
    `,
  ];

  onLinkChanged: (() => void) | undefined;
  private readonly router = new Router(this, false);

  private onCanvasMessage({ detail: message }: CustomEvent<FromCanvas>): void {
    if (message.type === 'status') document.documentElement.dataset.status = message.status;
    passOn(message);
  }

  protected override updated(): void {
    this.onLinkChanged?.();
  }

  override render(): TemplateResult {
    const { route, onEdit, onStoryChange } = this.router;
    if (route.view === 'docs') void import('../views/docs/docs-view.js');
    const onDocs = ({ detail: error }: CustomEvent<string | null>): void =>
      this.onCanvasMessage(
        new CustomEvent('', {
          detail: {
            type: 'status',
            status: error ? 'error' : 'ready',
            error: error ?? undefined,
            revision: 0,
          },
        }),
      );
    return html`<div @knob-edit=${onEdit} @story-change=${onStoryChange}>
      ${
        route.view === 'docs'
          ? html`<tagbook-docs
              .docsId=${route.id}
              .params=${route.params}
              @docs-shown=${onDocs}
            ></tagbook-docs>`
          : html`<tagbook-story
              fit
              .storyId=${route.id}
              .params=${route.params}
              .panels=${route.params.panels?.split(',') ?? []}
              @canvas-message=${this.onCanvasMessage}
            ></tagbook-story>`
      }
    </div>`;
  }
}

export function showFramed(onLinkChanged: () => void): void {
  const main = document.querySelector('main') as HTMLElement;
  document.documentElement.style.cssText = 'color-scheme: light dark; background: light-dark(#fff, #161618)';
  document.body.style.cssText = 'position: relative; align-content: start';
  main.style.padding = '0';
  main.replaceChildren(Object.assign(new Framed(), { onLinkChanged }));
  reportHeightOf(main);
}
