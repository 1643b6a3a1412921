import { highlight } from '../../api/addons/highlight.js';

const color = '#4f46e5';
const swallowed = [
  'pointerdown',
  'pointerup',
  'mousedown',
  'mouseup',
  'click',
  'dblclick',
  'touchstart',
  'touchend',
];

let removeMark: (() => void) | undefined;

/** Draws a box around one element at a time, or around none. */
export function mark(element: Element | undefined): void {
  removeMark?.();
  const hasBox = element?.getClientRects().length;
  removeMark = element && hasBox ? highlight(element, color, `<${element.localName}>`) : undefined;
}

/** The innermost wanted element at a point. Hit testing alone would miss a disabled one, which takes no pointer. */
function elementAt(
  { clientX: x, clientY: y }: MouseEvent,
  path: EventTarget[],
  wanted: Element[],
): Element | undefined {
  const hit = path.find((each): each is Element => wanted.includes(each as Element));
  const isUnreachable = (element: Element): boolean => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const isUnder = x >= left && x < right && y >= top && y < bottom;
    const { pointerEvents, visibility } = getComputedStyle(element);
    return isUnder && pointerEvents === 'none' && visibility === 'visible';
  };
  return wanted.findLast((each) => (!hit || hit.contains(each)) && isUnreachable(each)) ?? hit;
}

/**
 * Takes the pointer from the story until an element is pressed, Escape is typed or `signal` aborts. Resolves to the
 * element, if one was picked.
 */
export function pick(wanted: () => Element[], signal: AbortSignal): Promise<Element | undefined> {
  const ended = new AbortController();
  const options = { capture: true, passive: false, signal: ended.signal };
  const cursor = new CSSStyleSheet();
  cursor.replaceSync('* { cursor: crosshair !important }');
  document.adoptedStyleSheets.push(cursor);
  const under = (event: MouseEvent): Element | undefined => elementAt(event, event.composedPath(), wanted());
  const swallow = (event: Event): void => {
    event.stopImmediatePropagation();
    event.preventDefault();
  };

  return new Promise((resolve) => {
    const end = (element?: Element): void => {
      ended.abort();
      mark(undefined);
      document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== cursor);
      resolve(element);
    };
    signal.addEventListener('abort', () => end(), options);
    // A disabled control gets no click, so the release picks. The click that may follow it is still held back.
    const onRelease = (event: PointerEvent): void => {
      const element = under(event);
      if (element) setTimeout(() => ended.signal.aborted || end(element));
    };
    addEventListener('pointerup', onRelease, options);
    addEventListener('pointermove', (event) => mark(under(event)), options);
    addEventListener('pointerout', ({ relatedTarget }) => relatedTarget ?? mark(undefined), options);
    for (const type of swallowed) addEventListener(type, swallow, options);
    const onKey = (event: KeyboardEvent): void => {
      if (event.key !== 'Escape') return;
      swallow(event);
      end();
    };
    addEventListener('keydown', onKey, options);
  });
}
