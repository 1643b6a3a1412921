// Text is changed by the browser's own editing commands, so `maxlength`, number fields, undo and the
// `change` that comes with a blur are all real.
import { hasPretendedFocus } from '../../canvas/stage/pretend-focus.js';
import { nextTask } from '../next-task.js';
import { editByScript, forgetEdit } from './edit-by-script.js';
import { checkLength } from './min-length.js';
import { bubbling, send, sendChange } from './send.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

const commands = {
  insertText: 'insertText',
  insertLineBreak: 'insertLineBreak',
  insertParagraph: 'insertParagraph',
  deleteContentBackward: 'delete',
  deleteContentForward: 'forwardDelete',
  historyUndo: 'undo',
};

/** What each field held before the edits that no `change` has told of yet. */
const valuesBefore = new WeakMap<Element, string>();

export function isTextField(element: Element): element is Field {
  if (element instanceof HTMLTextAreaElement) return true;
  return (
    element instanceof HTMLInputElement && /^(text|search|url|tel|email|password|number)$/.test(element.type)
  );
}

function stop(event: Event): void {
  event.stopImmediatePropagation();
}

function noteValueBefore(field: Field): void {
  if (valuesBefore.has(field)) return;
  valuesBefore.set(field, field.value);
  field.addEventListener('blur', () => valuesBefore.delete(field), { once: true });
}

/** Returns whether no listener has refused the edit. */
export async function edit(
  element: HTMLElement,
  inputType: keyof typeof commands,
  data?: string,
): Promise<boolean> {
  if (!isTextField(element) && !element.isContentEditable) return true;
  if (!(await send(element, new InputEvent('beforeinput', { ...bubbling, inputType, data })))) return false;
  if (element instanceof HTMLInputElement && inputType === 'insertLineBreak') return true;
  if (isTextField(element)) noteValueBefore(element);
  const duringCommand = new AbortController();
  const options = { capture: true, signal: duringCommand.signal };
  // WebKit sends a `beforeinput` of its own for a command.
  addEventListener('beforeinput', stop, options);
  if (isTextField(element)) addEventListener('input', () => checkLength(element), options);
  if (hasPretendedFocus(element)) editByScript(element, inputType, data);
  else document.execCommand(commands[inputType], false, data);
  duringCommand.abort();
  await nextTask();
  return true;
}

/** Sends the `change` that Enter or a step brings. The browser does not know of it, so its own at the blur is held back. */
export function commitEdit(field: HTMLInputElement, before = valuesBefore.get(field)): void {
  const { value } = field;
  if ((before ?? value) === value) return;
  valuesBefore.set(field, value);
  forgetEdit(field);
  sendChange(field);
  const untilBlur = new AbortController();
  const { signal } = untilBlur;
  const holdBack = (event: Event): void => {
    if (event.isTrusted && event.target === field && field.value === value) stop(event);
  };
  field.getRootNode().addEventListener('change', holdBack, { capture: true, signal });
  field.addEventListener('blur', () => untilBlur.abort(), { signal });
}

function selectAll(element: HTMLElement): void {
  if (isTextField(element) && hasPretendedFocus(element)) element.select();
  else document.execCommand('selectAll');
}

/** Does what a key that types nothing, and is no arrow, does to text. */
export async function editByKey(element: HTMLElement, event: KeyboardEvent): Promise<void> {
  if (!isTextField(element) && !element.isContentEditable) return;
  const { key, code } = event;
  const isCommand = event.ctrlKey || event.metaKey;
  if (isCommand && code === 'KeyA') return selectAll(element);
  if (element.matches('[readonly]')) return;
  if (key === 'Backspace') await edit(element, 'deleteContentBackward');
  else if (key === 'Delete') await edit(element, 'deleteContentForward');
  else if (isCommand && code === 'KeyZ') await edit(element, 'historyUndo');
}
