// In the catalog a page cannot make real input, so this sends the events and does what the browser would do next.
import type { InputAction } from '../../model/scenarios.js';
import { drawnElements } from './queries.js';
import { isExposed } from './roles.js';

const bubbling = { bubbles: true, composed: true, cancelable: true };

export function elementAt(x: number, y: number, root: Document | ShadowRoot = document): Element | undefined {
  const found = root.elementFromPoint(x, y) ?? undefined;
  return (found?.shadowRoot && found.shadowRoot !== root && elementAt(x, y, found.shadowRoot)) || found;
}

export function focused(root: Document | ShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  return (active?.shadowRoot && focused(active.shadowRoot)) ?? active;
}

function isFocusable(element: HTMLElement): boolean {
  return element.tabIndex >= 0 && !element.matches(':disabled, a:not([href]), dialog');
}

let pressed: Element | undefined;
let hovered: Element | undefined;

function pointer(type: 'move' | 'down' | 'up', x: number, y: number): void {
  const under = elementAt(x, y);
  const target = pressed ?? under;
  const init = {
    ...bubbling,
    clientX: x,
    clientY: y,
    pointerId: 1,
    pointerType: 'mouse',
    isPrimary: true,
    buttons: Number(type === 'down' || (type === 'move' && !!pressed)),
  };
  const send = (to: Element | undefined, name: string): boolean =>
    [new PointerEvent(`pointer${name}`, init), new MouseEvent(`mouse${name}`, init)]
      .map((event) => to?.dispatchEvent(event))
      .every(Boolean);
  if (under !== hovered) {
    for (const name of ['out', 'leave']) send(hovered, name);
    for (const name of ['over', 'enter']) send(under, name);
    hovered = under;
  }
  if (type === 'down') {
    const focusTarget = (event: Event): void =>
      (event.composedPath() as HTMLElement[])
        .find((each) => each instanceof HTMLElement && isFocusable(each))
        ?.focus();
    addEventListener('mousedown', focusTarget, { capture: true, once: true });
  }
  send(target, type);
  if (type === 'up' && pressed === under && !under?.closest(':disabled'))
    under?.dispatchEvent(new PointerEvent('click', { ...init, detail: 1 }));
  if (type !== 'move') pressed = type === 'down' ? under : undefined;
}

function insert(field: HTMLElement, text: string, inputType: string): void {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement))
    return void document.execCommand(text ? 'insertText' : 'delete', false, text);
  if (field.readOnly || field.disabled) return;
  field.value = text ? field.value + text : field.value.slice(0, -1);
  field.dispatchEvent(new InputEvent('input', { ...bubbling, data: text || null, inputType }));
}

function moveFocus(from: HTMLElement, step: number): void {
  const modal = drawnElements(isExposed).findLast((element) => element.matches(':modal'));
  const stops = drawnElements(isExposed, modal).filter(isFocusable);
  stops.at((stops.indexOf(from) + step) % stops.length)?.focus();
}

function press(combination: string): void {
  const [, modifiers = '', name = ''] = /^((?:\w+\+)*)(.+)$/su.exec(combination) ?? [];
  const [key, has] = [
    name === 'Space' ? ' ' : name,
    (modifier: string): boolean => modifiers.includes(modifier),
  ];
  const init = {
    ...bubbling,
    key,
    shiftKey: has('Shift'),
    ctrlKey: has('Control'),
    altKey: has('Alt'),
    metaKey: has('Meta'),
  };
  const target = focused() ?? document.body;
  if (target.dispatchEvent(new KeyboardEvent('keydown', init))) {
    const activated =
      key === 'Enter'
        ? 'button, a[href], summary'
        : key === ' ' && 'button, summary, [type=checkbox], [type=radio]';
    const modal =
      key === 'Escape' && drawnElements(isExposed).findLast((element) => element.matches('dialog:modal'));
    if (activated && target.matches(activated)) target.click();
    else if (key === 'Tab') moveFocus(target, init.shiftKey ? -1 : 1);
    else if (key === 'Backspace') insert(target, '', 'deleteContentBackward');
    else if (key === 'Enter' && target instanceof HTMLInputElement) target.form?.requestSubmit();
    else if (modal && modal.dispatchEvent(new Event('cancel', { cancelable: true })))
      (modal as HTMLDialogElement).close();
    else if (([...key].length === 1 || key === 'Enter') && !init.ctrlKey && !init.metaKey)
      insert(target, key === 'Enter' ? '\n' : key, 'insertText');
  }
  (focused() ?? target).dispatchEvent(new KeyboardEvent('keyup', init));
}

export async function simulateInput(action: InputAction): Promise<void> {
  if (action.type === 'press') press(action.key);
  else if (action.type === 'type')
    for (const character of action.text)
      await Promise.resolve(press(character === '\n' ? 'Enter' : character));
  else
    for (const type of action.type === 'click' ? (['move', 'down', 'up'] as const) : [action.type])
      pointer(type, action.x, action.y);
}
