import { focused } from '../flat-tree.js';
import { moveCaret } from './caret.js';
import { stepControl } from './controls.js';
import { commitEdit, edit, editByKey, isTextField } from './editing.js';
import { moveFocus } from './focus.js';
import { findKey, type Key } from './key-layout.js';
import { closeTopmost } from './overlays.js';
import { bubbling, sendKey } from './send.js';

const buttons = 'button, summary, input:is([type=button], [type=submit], [type=reset], [type=image])';
const clickedByEnter = `${buttons}, a[href]`;
const clickedBySpace = `${buttons}, input:is([type=checkbox], [type=radio])`;

const held = new Set<string>();
/** Space clicks as it comes up, if it went down on the same element. */
let pressedBySpace: HTMLElement | undefined;

function target(): HTMLElement {
  return focused() ?? document.body;
}

function keyEvent(type: string, { key, code, keyCode }: Key, charCode = 0): KeyboardEvent {
  return new KeyboardEvent(type, {
    ...bubbling,
    key,
    code,
    charCode,
    keyCode: charCode || keyCode,
    which: charCode || keyCode,
    shiftKey: held.has('Shift'),
    ctrlKey: held.has('Control'),
    altKey: held.has('Alt'),
    metaKey: held.has('Meta'),
  });
}

/** Enter presses a form's first submit button. With none, it sends a form that has no second text field. */
function submitFrom({ form }: HTMLInputElement): void {
  const controls = [...(form?.elements ?? [])] as HTMLInputElement[];
  const button = controls.find(({ type }) => type === 'submit');
  const fields = controls.filter((each) => each.localName === 'input' && isTextField(each));
  if (button) button.click();
  else if (fields.length <= 1) form?.requestSubmit();
}

async function enter(element: HTMLElement): Promise<void> {
  if (element.matches(clickedByEnter)) return element.click();
  const isParagraph = element.isContentEditable && !held.has('Shift');
  const isAllowed = await edit(element, isParagraph ? 'insertParagraph' : 'insertLineBreak');
  if (!isAllowed || !(element instanceof HTMLInputElement)) return;
  commitEdit(element);
  submitFrom(element);
}

async function typeKey(key: Key): Promise<void> {
  const isEnter = key.key === 'Enter';
  const charCode = isEnter ? key.keyCode : key.key.charCodeAt(0);
  if (!(await sendKey(target(), keyEvent('keypress', key, charCode)))) return;
  if (isEnter) await enter(target());
  else if (!stepControl(target(), key.key)) await edit(target(), 'insertText', key.key);
}

async function keyDown(key: Key): Promise<void> {
  held.add(key.key);
  const event = keyEvent('keydown', key);
  if (!(await sendKey(target(), event))) return;
  const isShortcut = event.ctrlKey || event.metaKey || event.altKey;
  if (key.key === ' ') pressedBySpace = target();
  if (key.key === 'Tab') moveFocus(event.shiftKey ? -1 : 1);
  else if (key.key === 'Escape') closeTopmost();
  else if ((key.key.length === 1 || key.key === 'Enter') && !isShortcut) await typeKey(key);
  else if (!isShortcut && stepControl(target(), key.key)) return;
  else if (!moveCaret(target(), event)) await editByKey(target(), event);
}

async function keyUp(key: Key): Promise<void> {
  held.delete(key.key);
  const element = target();
  const isAllowed = await sendKey(element, keyEvent('keyup', key));
  if (isAllowed && pressedBySpace === element && element.matches(clickedBySpace)) element.click();
  pressedBySpace = undefined;
}

/** As in `Enter`, `a`, `Shift+Tab` or `Control++`. */
export async function press(combination: string): Promise<void> {
  const names = combination.match(/\+(?=\+|$)(?<!\w\+)|[^+]+/g) ?? [''];
  const hasShift = names.some((name) => name.startsWith('Shift'));
  const keys = names.map((name) => {
    const key = findKey(name, hasShift);
    if (!key) throw new Error(`Unknown key: "${name}"`);
    return key;
  });
  for (const key of keys) await keyDown(key);
  for (const key of keys.reverse()) await keyUp(key);
}

export async function typeText(text: string): Promise<void> {
  for (const character of text) {
    // A character that has no key comes with no key events, as from an input method.
    if (findKey(character)) await press(character);
    else await edit(target(), 'insertText', character);
  }
}
