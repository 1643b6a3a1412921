// In the catalog a page cannot make real input, so this sends the events and does what the browser would do next.
import type { InputAction } from '../../model/scenarios.js';
import { drawnElements } from './queries.js';
import { isExposed } from './roles.js';

const bubbling = { bubbles: true, composed: true, cancelable: true };

export function elementAt(x: number, y: number, root: Document | ShadowRoot = document): Element | undefined {
  const found = root.elementFromPoint(x, y) ?? undefined;
  if (!found?.shadowRoot || found.shadowRoot === root) return found;
  return elementAt(x, y, found.shadowRoot) ?? found;
}

export function focused(root: Document | ShadowRoot = document): HTMLElement | null {
  const active = root.activeElement as HTMLElement | null;
  if (!active?.shadowRoot) return active;
  return focused(active.shadowRoot) ?? active;
}

function isFocusable(element: HTMLElement): boolean {
  return element.tabIndex >= 0 && !element.matches(':disabled, a:not([href]), dialog');
}

function focusNearest(event: Event): void {
  const path = event.composedPath().filter((each) => each instanceof HTMLElement);
  path.find(isFocusable)?.focus();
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
  const send = (to: Element | undefined, name: string): void => {
    to?.dispatchEvent(new PointerEvent(`pointer${name}`, init));
    to?.dispatchEvent(new MouseEvent(`mouse${name}`, init));
  };
  if (under !== hovered) {
    for (const name of ['out', 'leave']) send(hovered, name);
    for (const name of ['over', 'enter']) send(under, name);
    hovered = under;
  }
  if (type === 'down') addEventListener('mousedown', focusNearest, { capture: true, once: true });
  send(target, type);
  if (type === 'up' && pressed === under && !under?.closest(':disabled'))
    under?.dispatchEvent(new PointerEvent('click', { ...init, detail: 1 }));
  if (type !== 'move') pressed = type === 'down' ? under : undefined;
}

function insert(field: HTMLElement, text: string, inputType: string): void {
  if (!(field instanceof HTMLInputElement || field instanceof HTMLTextAreaElement)) {
    document.execCommand(text ? 'insertText' : 'delete', false, text);
    return;
  }
  if (field.readOnly || field.disabled) return;
  field.value = text ? field.value + text : field.value.slice(0, -1);
  field.dispatchEvent(new InputEvent('input', { ...bubbling, data: text || null, inputType }));
}

function moveFocus(from: HTMLElement, step: number): void {
  const modal = drawnElements(isExposed).findLast((element) => element.matches(':modal'));
  const stops = drawnElements(isExposed, modal).filter(isFocusable);
  stops.at((stops.indexOf(from) + step) % stops.length)?.focus();
}

function isClickedBy(key: string, target: Element): boolean {
  if (key === 'Enter') return target.matches('button, a[href], summary');
  return key === ' ' && target.matches('button, summary, [type=checkbox], [type=radio]');
}

function cancelDialog(): void {
  const dialog = drawnElements(isExposed).findLast((element) => element.matches('dialog:modal'));
  if (dialog?.dispatchEvent(new Event('cancel', { cancelable: true }))) (dialog as HTMLDialogElement).close();
}

/** What the browser does after a `keydown` that no listener has prevented. */
function doDefault({ key, shiftKey, ctrlKey, metaKey }: KeyboardEvent, target: HTMLElement): void {
  const text = key === 'Enter' ? '\n' : key;
  const isCharacter = [...text].length === 1 && !ctrlKey && !metaKey;
  if (isClickedBy(key, target)) target.click();
  else if (key === 'Tab') moveFocus(target, shiftKey ? -1 : 1);
  else if (key === 'Backspace') insert(target, '', 'deleteContentBackward');
  else if (key === 'Enter' && target instanceof HTMLInputElement) target.form?.requestSubmit();
  else if (key === 'Escape') cancelDialog();
  else if (isCharacter) insert(target, text, 'insertText');
}

function press(combination: string): void {
  const [, modifiers = '', name = ''] = /^((?:\w+\+)*)(.+)$/su.exec(combination) ?? [];
  const init = {
    ...bubbling,
    key: name === 'Space' ? ' ' : name,
    shiftKey: modifiers.includes('Shift'),
    ctrlKey: modifiers.includes('Control'),
    altKey: modifiers.includes('Alt'),
    metaKey: modifiers.includes('Meta'),
  };
  const target = focused() ?? document.body;
  const keyDown = new KeyboardEvent('keydown', init);
  if (target.dispatchEvent(keyDown)) doDefault(keyDown, target);
  (focused() ?? target).dispatchEvent(new KeyboardEvent('keyup', init));
}

async function typeText(text: string): Promise<void> {
  for (const character of text) {
    press(character === '\n' ? 'Enter' : character);
    // Lets an element update between two keys.
    await Promise.resolve();
  }
}

export async function simulateInput(action: InputAction): Promise<void> {
  if (action.type === 'press') return press(action.key);
  if (action.type === 'type') return typeText(action.text);
  if (action.type !== 'click') return pointer(action.type, action.x, action.y);
  for (const type of ['move', 'down', 'up'] as const) pointer(type, action.x, action.y);
}
