// Editing for a field whose focus is only pretended, which the browser's own commands do not reach.
import { bubbling, dispatch, sendChange } from './send.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** The fields that owe a `change` at their blur. */
const edited = new WeakSet<Element>();

function editField(field: Field, inputType: string, text: string): void {
  const { value, maxLength } = field;
  // An email or number field has no selection, and is edited at its end.
  let start = field.selectionStart ?? value.length;
  let end = field.selectionEnd ?? value.length;
  if (start === end && inputType === 'deleteContentBackward') start = Math.max(0, start - 1);
  if (start === end && inputType === 'deleteContentForward') end++;
  const next = value.slice(0, start) + text + value.slice(end);
  if (maxLength >= 0 && text && next.length > maxLength) return;
  // Frameworks watch the `value` of an instance, and ignore an event that follows their own setter.
  Reflect.set(Object.getPrototypeOf(field) as object, 'value', next, field);
  if (field.selectionStart !== null) field.setSelectionRange(start + text.length, start + text.length);
}

export function editByScript(element: HTMLElement, inputType: string, data: string | undefined): void {
  if (inputType === 'historyUndo' || element.matches('[readonly]')) return;
  const text = inputType.startsWith('insert') ? (data ?? '\n') : '';
  const isField = element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
  if (isField) editField(element, inputType, text);
  else element.append(text);
  dispatch(element, new InputEvent('input', { ...bubbling, cancelable: false, inputType, data }));
  if (!isField || edited.has(element)) return;
  edited.add(element);
  element.addEventListener('blur', () => edited.delete(element) && sendChange(element), { once: true });
}

/** For when Enter has sent the `change`. */
export function forgetEdit(field: Element): void {
  edited.delete(field);
}
