import { css, html, LitElement, type TemplateResult } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { FromCanvas, Report } from '../../model/messages.js';
import { address } from '../base/address.js';
import { Router } from '../ui/router.js';
import { base, tokens } from '../ui/theme.js';
import '../views/story/story-view.js';
import { passOn, tellHost } from './host-page.js';

function announce(message: Report | FromCanvas): void {
  if (message.type === 'status') document.documentElement.dataset.status = message.status;
  passOn(message);
}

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

  onLinkChanged: ((url: string) => void) | undefined;
  private readonly router = new Router(this, false);

  private onDocsShown({ detail: error }: CustomEvent<string | null>): void {
    announce({ type: 'status', status: error ? 'error' : 'ready', error: error ?? undefined });
  }

  protected override updated(): void {
    // A reload is to bring back this state.
    address.home = location.href;
    this.onLinkChanged?.(location.href);
  }

  private renderView(): TemplateResult {
    const { view, id, params } = this.router.route;
    if (view === 'docs') {
      void import('../views/docs/docs-view.js');
      return html`<tagbook-docs
        .docsId=${id}
        .params=${params}
        @docs-shown=${this.onDocsShown}
      ></tagbook-docs>`;
    }
    return html`<tagbook-story
      fit
      .storyId=${id}
      .params=${params}
      .panels=${params.panels?.split(',') ?? []}
      @canvas-message=${({ detail }: CustomEvent<FromCanvas>) => announce(detail)}
    ></tagbook-story>`;
  }

  override render(): TemplateResult {
    const { onEdit, onStoryChange } = this.router;
    return html`<div @knob-edit=${onEdit} @story-change=${onStoryChange}>${this.renderView()}</div>`;
  }
}

export function showFramed(onLinkChanged: (url: string) => void): void {
  const main = document.querySelector('main') as HTMLElement;
  document.documentElement.style.cssText = 'color-scheme: light dark; background: light-dark(#fff, #161618)';
  document.body.style.cssText = 'position: relative; align-content: start';
  main.style.padding = '0';
  main.replaceChildren(Object.assign(new Framed(), { onLinkChanged }));
  new ResizeObserver(() => tellHost({ type: 'size', height: main.offsetHeight })).observe(main);
}
