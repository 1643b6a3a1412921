// What keys and the pointer do to the browser's own controls, which take no notice of simulated events.
import { typeDate } from './date-fields.js';
import { commitEdit } from './editing.js';
import { bubbling, dispatch, sendInput, sendInputAndChange } from './send.js';

/** Down a list, or up a scale. */
const listSteps: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };
const scaleSteps: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };
const pagesPerSlider = 10;
const thumbWidth = 16;

/** Frameworks watch the `value` of an instance, and ignore an event that follows their own setter. */
function setValue(input: HTMLInputElement, value: number): void {
  Reflect.set(HTMLInputElement.prototype, 'value', String(value), input);
}

function boundsOf({ min, max }: HTMLInputElement): { min: number; max: number } {
  return { min: Number(min || 0), max: Number(max || 100) };
}

function stepBy(input: HTMLInputElement, step: number): void {
  if (input.step === 'any') setValue(input, Number(input.value) + step);
  else if (step > 0) input.stepUp();
  else input.stepDown();
}

function stepSlider(slider: HTMLInputElement, key: string): boolean {
  const { min, max } = boundsOf(slider);
  const before = slider.valueAsNumber;
  const page = Math.max((max - min) / pagesPerSlider, Number(slider.step) || 0);
  const jumps: Record<string, number> = {
    Home: min,
    End: max,
    PageUp: before + page,
    PageDown: before - page,
  };
  const step = scaleSteps[key];
  const jump = jumps[key];
  if (step) stepBy(slider, step);
  else if (jump !== undefined) setValue(slider, jump);
  if (slider.valueAsNumber !== before) sendInputAndChange(slider);
  return true;
}

function stepNumber(field: HTMLInputElement, key: string): boolean {
  if (key !== 'ArrowUp' && key !== 'ArrowDown') return false;
  if (field.readOnly) return true;
  const before = field.value;
  stepBy(field, key === 'ArrowUp' ? 1 : -1);
  if (field.value === before) return true;
  dispatch(field, new InputEvent('beforeinput', { ...bubbling, inputType: 'insertText', data: field.value }));
  sendInput(field);
  commitEdit(field, before);
  return true;
}

function stepRadio(radio: HTMLInputElement, key: string): boolean {
  const step = listSteps[key];
  if (!step) return false;
  const group = [...(radio.getRootNode() as ParentNode).querySelectorAll('input')].filter(
    (each) => each.matches('[type=radio]:enabled') && each.name === radio.name && each.form === radio.form,
  );
  const next = group.at((group.indexOf(radio) + step) % group.length);
  if (next === radio) return true;
  next?.focus();
  next?.click();
  return true;
}

/** The letters that were typed in a row in a select, which choose the option that starts with them. */
let search = { select: undefined as Element | undefined, text: '' };

function optionFor(select: HTMLSelectElement, key: string): HTMLOptionElement | undefined {
  const options = [...select.options].filter((option) => option.selected || option.matches(':enabled'));
  const index = options.findIndex(({ selected }) => selected);
  const typed = search.select === select ? search.text : '';
  search = { select, text: key.length === 1 ? typed + key.toLowerCase() : '' };
  if (key === 'Home') return options[0];
  if (key === 'End') return options.at(-1);
  if (!search.text) return options[index + (listSteps[key] ?? 0)];
  // One letter, however often it is typed, goes on to the next option that starts with it.
  const isOneLetter = new Set(search.text).size === 1;
  const start = Math.max(0, isOneLetter ? index + 1 : index);
  const prefix = isOneLetter ? key.toLowerCase() : search.text;
  return [...options.slice(start), ...options].find(({ label }) => label.toLowerCase().startsWith(prefix));
}

function stepSelect(select: HTMLSelectElement, key: string): boolean {
  const option = optionFor(select, key);
  if (!option || option.selected) return true;
  select.selectedIndex = option.index;
  sendInputAndChange(select);
  return true;
}

/** Returns whether the control has taken the key. */
export function stepControl(element: Element, key: string): boolean {
  if (element instanceof HTMLSelectElement) return stepSelect(element, key);
  if (!(element instanceof HTMLInputElement)) return false;
  if (element.type === 'range') return stepSlider(element, key);
  if (element.type === 'number') return stepNumber(element, key);
  if (element.type === 'radio') return stepRadio(element, key);
  return typeDate(element, key);
}

export function isSlider(element: Element): element is HTMLInputElement {
  return element.matches('input[type=range]:enabled');
}

export function slideTo(slider: HTMLInputElement, x: number): void {
  const { min, max } = boundsOf(slider);
  const { left, width } = slider.getBoundingClientRect();
  const share = (x - left - thumbWidth / 2) / (width - thumbWidth);
  const before = slider.value;
  setValue(slider, min + (max - min) * (getComputedStyle(slider).direction === 'rtl' ? 1 - share : share));
  if (slider.value !== before) sendInput(slider);
}
