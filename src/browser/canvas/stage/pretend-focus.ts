// Steps that play in a pin or an embed need a focus, and the real one would be taken from the page around the frame.
// So until a person uses the frame, elements are told that they have it.
import { deepElements } from '../../base/deep-elements.js';
import { realDispatch } from '../../base/real-time.js';
import { focusGuard } from './leave-focus.js';

const takesFocus =
  'a[href], button, input, select, textarea, summary, dialog, iframe, [tabindex], [contenteditable]';

let pretended: HTMLElement | undefined;

/** Whether the focus is only pretended, so that the browser's editing commands would not reach the element. */
export function hasPretendedFocus(element: Element): boolean {
  return element === pretended;
}

function canFocus(element: Element): boolean {
  return element.matches(takesFocus) && !element.matches(':disabled') && element.getClientRects().length > 0;
}

function moveTo(next: HTMLElement | undefined): void {
  const last = pretended;
  if (next === last) return;
  const tell = (target: Element | undefined, type: string, relatedTarget: Element | undefined): void => {
    const options = { bubbles: /in|out/.test(type), composed: true, relatedTarget };
    if (target) realDispatch.call(target, new FocusEvent(type, options));
  };
  pretended = undefined;
  tell(last, 'blur', next);
  tell(last, 'focusout', next);
  pretended = next;
  tell(next, 'focus', last);
  tell(next, 'focusin', last);
}

function focus(element: HTMLElement): void {
  const { shadowRoot } = element;
  const candidates = shadowRoot?.delegatesFocus ? [...deepElements(shadowRoot)] : [element];
  const taker = candidates.find(canFocus);
  if (taker) moveTo(taker as HTMLElement);
}

/** The pretended element as a root sees it: itself, or the host that it lies in. */
function seenFrom(root: Node): Element | undefined {
  let element: Element | undefined = pretended?.isConnected ? pretended : undefined;
  while (element && element.getRootNode() !== root) element = (element.getRootNode() as ShadowRoot).host;
  return element;
}

function answerForActiveElement(prototype: object): void {
  const real = Object.getOwnPropertyDescriptor(prototype, 'activeElement');
  Object.defineProperty(prototype, 'activeElement', {
    get(this: Node) {
      return seenFrom(this) ?? real?.get?.call(this);
    },
  });
}

/** The real `select()` takes the focus. */
function selectWithoutFocus(prototype: HTMLInputElement | HTMLTextAreaElement): void {
  const { select } = prototype;
  prototype.select = function () {
    select.call(this);
    if (this === pretended && this.selectionStart !== null) this.setSelectionRange(0, this.value.length);
  };
}

/** The elements that are drawn in one, slotted ones too. */
function drawnIn(element: Element): Element[] {
  const slotted =
    element instanceof HTMLSlotElement ? element.assignedElements({ flatten: true }) : undefined;
  return (slotted ?? [...(element.shadowRoot ?? element).children]).flatMap((each) => [
    each,
    ...drawnIn(each),
  ]);
}

/** A dialog takes the focus as it opens, and gives it back as it closes. */
function followDialogs(name: 'show' | 'showModal'): void {
  const open = HTMLDialogElement.prototype[name];
  HTMLDialogElement.prototype[name] = function () {
    const opener = pretended;
    open.call(this);
    if (document.hasFocus()) return;
    const takers = drawnIn(this).filter(canFocus) as HTMLElement[];
    moveTo(takers.find(({ autofocus }) => autofocus) ?? takers[0] ?? this);
    this.addEventListener('close', () => pretended && moveTo(opener), { once: true });
  };
}

/** The browser would give a label's control the real focus. */
function clickForLabel(event: Event): void {
  const path = event.composedPath();
  const control = path.find((each) => each instanceof HTMLLabelElement)?.control;
  if (!control || path.includes(control) || event.defaultPrevented || document.hasFocus()) return;
  event.preventDefault();
  focus(control);
  control.click();
}

/** Does nothing where the canvas is the page's main view. */
export function pretendFocus(): void {
  if (!focusGuard.isOn || focusGuard.pretend) return;
  focusGuard.pretend = focus;
  for (const { prototype } of [Document, ShadowRoot]) answerForActiveElement(prototype);
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) selectWithoutFocus(prototype);
  followDialogs('show');
  followDialogs('showModal');
  addEventListener('click', clickForLabel);
  const { blur } = HTMLElement.prototype;
  HTMLElement.prototype.blur = function () {
    if (seenFrom(this.getRootNode()) === this) moveTo(undefined);
    blur.call(this);
  };
  addEventListener('focus', ({ isTrusted }) => isTrusted && (pretended = undefined), true);
}
