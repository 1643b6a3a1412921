import { css, html, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { focusedElement } from './focused-element.js';
import { icon } from './icons.js';

export const dialogStyles = css`
  dialog {
    width: min(var(--dialog-width, 400px), 100vw - 32px);
    padding: 16px 20px 20px;
    border: 1px solid var(--field-line);
    border-radius: 12px;
    background: var(--surface);
    color: inherit;
  }
  dialog::backdrop {
    background: #0006;
  }
  dialog > form {
    display: flex;
    align-items: center;
    justify-content: space-between;
    margin: 0 -8px 8px 0;
  }
  dialog h2 {
    margin: 0;
    font-size: 15px;
  }
`;

let opener: Element | null = null;

function open(element: Element | undefined): void {
  // A browser gives the focus back when a dialog is closed, and not when it is taken away.
  if (!element)
    queueMicrotask(() => document.activeElement === document.body && (opener as HTMLElement | null)?.focus());
  if (!(element instanceof HTMLDialogElement)) return;
  opener = focusedElement();
  // `ref` gives the element before it is in the document, where `showModal` would throw.
  queueMicrotask(() => {
    if (element.isConnected && !element.open) element.showModal();
  });
}

/** A modal dialog that is open for as long as it is rendered. */
export function dialog(title: string, content: unknown, onClose: () => void): TemplateResult {
  return html`<dialog ${ref(open)} aria-label=${title} @close=${onClose}>
    <form method="dialog">
      <h2>${title}</h2>
      <button class="button" aria-label="Close">${icon('close')}</button>
    </form>
    ${content}
  </dialog>`;
}
