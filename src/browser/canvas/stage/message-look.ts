// How the canvas's messages look. It loads with the first, which is plain text until then.
const messageStyles = `
  :host { all: initial; display: block; color: CanvasText; color-scheme: inherit }
  div { font: 13px/1.5 system-ui, sans-serif; box-sizing: border-box; max-width: 44rem; margin: 0 auto; white-space: pre-wrap; overflow-wrap: anywhere }
  .hint, .notice { padding: 8px; text-align: center; opacity: .7 }
  .error { padding: 16px; border: 1px solid #d92d2066; border-radius: 8px; background: #d92d200f }
  b { display: block; margin-bottom: 8px; color: light-dark(#b42318, #fda29b) }
  code { font: 12px/1.6 ui-monospace, Menlo, Consolas, monospace }`;

export function dress(box: HTMLElement, root: ShadowRoot): void {
  if (!root.querySelector('style'))
    root.prepend(Object.assign(document.createElement('style'), { textContent: messageStyles }));
  if (box.className !== 'error') return;
  box.replaceChildren(
    Object.assign(document.createElement('b'), { textContent: 'This story could not be shown' }),
    Object.assign(document.createElement('code'), { textContent: box.textContent }),
  );
}
