// A page's file shows its text at once. The shell draws the same behind it, and then takes its place.

function nextFrame(): Promise<unknown> {
  // A tab in the background gets no frames.
  return new Promise((resolve) => (document.hidden ? setTimeout(resolve) : requestAnimationFrame(resolve)));
}

/** `shown` is the shell's first `docs-shown` event, which has a detail if the docs could not be loaded. */
export async function takeOver(page: Element, shell: Element, shown: Promise<Event>): Promise<void> {
  const leave = (): void => {
    page.remove();
    document.getElementById('tagbook-page-styles')?.remove();
  };
  addEventListener('hashchange', () => location.hash.startsWith('#/') && leave());
  if (((await shown) as CustomEvent).detail) return;
  // The view scrolls to its section in a task of its own.
  await new Promise((resolve) => setTimeout(resolve));
  await nextFrame();
  const view = shell.shadowRoot?.querySelector('tagbook-docs, tagbook-overview');
  const scrolled = page.querySelector('.docs, .overview')?.scrollTop;
  if (view && scrolled) view.scrollTop = scrolled;
  leave();
}
