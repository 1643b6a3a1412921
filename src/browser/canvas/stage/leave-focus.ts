// A frame that takes the focus, or scrolls something into view, does so to the page around it too.

type Method = (this: HTMLElement, ...values: unknown[]) => unknown;

/** `pretend` is set once steps play, which need a focus. */
export const focusGuard: { isOn?: boolean; pretend?(element: HTMLElement): void } = {};

let isPressed = false;

function isInUse(): boolean {
  return isPressed || document.hasFocus();
}

/** Until a person uses this frame, `instead` runs in the method's place, and is given the real one. */
function replace(
  prototype: object,
  name: string,
  instead: (element: HTMLElement, real: Method, values: unknown[]) => unknown,
): void {
  const real = Reflect.get(prototype, name) as Method | undefined;
  if (!real) return;
  Reflect.set(prototype, name, function (this: HTMLElement, ...values: unknown[]) {
    return isInUse() ? real.apply(this, values) : instead(this, real, values);
  });
}

/** The browser focuses a dialog or a popover as it opens, unless it is inert. */
function openUnfocused(element: HTMLElement, open: Method, values: unknown[]): unknown {
  const { inert } = element;
  element.inert = true;
  try {
    return open.apply(element, values);
  } finally {
    element.inert = inert;
  }
}

/** Scrolls the nearest list, such as a menu to its chosen item, and nothing around that. */
function scrollWithinList(element: Element): void {
  let list: Element | null | undefined = element;
  do list = list.assignedSlot ?? list.parentElement ?? (list.getRootNode() as Partial<ShadowRoot>).host;
  while (
    list &&
    !(list.scrollHeight > list.clientHeight && /auto|scroll/.test(getComputedStyle(list).overflowY))
  );
  if (!list) return;
  const item = element.getBoundingClientRect();
  const { top, bottom } = list.getBoundingClientRect();
  list.scrollTop += Math.min(item.top - top, Math.max(0, item.bottom - bottom));
}

/** Keeps a story from taking the focus or the scroll position of the page that shows it. */
export function leaveFocusAlone(): void {
  focusGuard.isOn = true;
  // The frame gets the focus only after the handlers of the press have run.
  addEventListener('pointerdown', ({ isTrusted }) => (isPressed ||= isTrusted), true);
  addEventListener('blur', () => (isPressed = false));
  for (const { prototype } of [HTMLElement, SVGElement])
    replace(prototype, 'focus', (element) => focusGuard.pretend?.(element));
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement])
    replace(prototype, 'select', (field) => focusGuard.pretend?.(field));
  for (const name of ['show', 'showModal']) replace(HTMLDialogElement.prototype, name, openUnfocused);
  for (const name of ['showPopover', 'togglePopover']) replace(HTMLElement.prototype, name, openUnfocused);
  for (const name of ['scrollIntoView', 'scrollIntoViewIfNeeded'])
    replace(Element.prototype, name, scrollWithinList);
}
