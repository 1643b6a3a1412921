// Runs inside each page. It is plain JavaScript so that it reaches the browser as written.
{
  function deepElements(root) {
    return [...root.querySelectorAll('*')].flatMap((element) =>
      element.shadowRoot ? [element, ...deepElements(element.shadowRoot)] : element,
    );
  }

  function tagbookError() {
    const messages = document.getElementById('tagbook-messages');
    const parts = [...((messages?.shadowRoot ?? messages)?.childNodes ?? [])];
    const shown = parts.filter((node) => node.nodeType !== Node.COMMENT_NODE && node.localName !== 'style');
    const text = shown.map((node) => node.textContent).join(' ');
    return text.replace(/\s+/g, ' ').trim() || 'The status is "error", with no message.';
  }

  function storybookOutcome() {
    const classes = document.body?.classList;
    if (classes?.contains('sb-show-errordisplay'))
      return { error: document.getElementById('error-message')?.textContent || 'Storybook shows an error.' };
    if (classes?.contains('sb-show-nopreview')) return { error: 'Storybook shows "No Preview".' };
    // The phases after rendering and playing. Addons audit the page in `afterEach`, which draws nothing.
    const phase = window.__STORYBOOK_PREVIEW__?.currentRender?.phase;
    return ['completed', 'afterEach', 'finished'].includes(phase) ? {} : undefined;
  }

  window.storybookCheck = {
    /** Nothing until the story has rendered and played; then an object, with the error if one is shown. */
    outcome() {
      const { status } = document.documentElement?.dataset ?? {};
      if (status === 'ready') return document.querySelector('[data-playing]') ? undefined : {};
      if (status === 'error') return { error: tagbookError() };
      return storybookOutcome();
    },

    async painted() {
      await new Promise(requestAnimationFrame);
      const images = deepElements(document).filter(
        (element) => element instanceof HTMLImageElement && element.loading !== 'lazy',
      );
      await Promise.allSettled([document.fonts.ready, ...images.map((image) => image.decode())]);
    },
  };
}
