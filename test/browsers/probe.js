// The first script of every document in the tour. It finds elements through shadow roots and frames, and notes errors.
const noteError = (text) => (window.top.tourErrors ??= []).push(text);
if (window.top.origin === window.origin) {
  addEventListener('error', ({ error }) => error && noteError(`${error}\n${error.stack}`));
  addEventListener('unhandledrejection', ({ reason }) => noteError(`${reason}\n${reason?.stack}`));
}

function elementsIn(root) {
  return [...root.querySelectorAll('*')].flatMap((element) => {
    const inner = element.shadowRoot ?? element.contentDocument;
    return inner ? [element, ...elementsIn(inner)] : [element];
  });
}

function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const frame = element.ownerDocument.defaultView.frameElement;
  const origin = frame ? boxOf(frame) : { x: 0, y: 0 };
  return { x: origin.x + x, y: origin.y + y, width, height };
}

window.tour = {
  /** `a >> b` is a `b` anywhere within an `a`. */
  findAll(selector, text = '') {
    let found = [document];
    for (const part of selector.split(' >> ')) {
      const roots = found.flatMap((each) => [each, each.shadowRoot ?? each.contentDocument ?? []].flat());
      found = roots.flatMap(elementsIn).filter((element) => element.matches(part));
    }
    const says = (element) => `${element.getAttribute('aria-label') ?? ''} ${element.textContent}`;
    return found.filter((element) => element.getClientRects().length && says(element).includes(text));
  },
  centreOf(element) {
    element.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = boxOf(element);
    return [x + width / 2, y + height / 2];
  },
};
