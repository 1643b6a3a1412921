import { elementAt } from '../../base/element-at.js';
import { focused, pathOf } from '../flat-tree.js';
import { isSlider, slideTo } from './controls.js';
import { placeCaret } from './caret.js';
import { focusByPointer } from './focus.js';
import { NativeDrag } from './native-drag.js';
import { dismissAround } from './overlays.js';
import { capture } from './pointer-capture.js';
import { bubbling, dispatch, send, sendChange } from './send.js';

/** From the moment when the button goes down until it comes up. */
interface Press {
  path: HTMLElement[];
  /** A `pointerdown` that was prevented keeps the mouse events back. */
  isSilent?: boolean;
  slider?: { element: HTMLInputElement; before: string };
  draggable?: Element;
  drag?: NativeDrag;
}

let point: { x: number; y: number } | undefined;
let hovered: HTMLElement[] = [];
let press: Press | undefined;
let captor: Element | undefined;

function holdsPoint(text: Text, x: number, y: number): boolean {
  const range = new Range();
  range.selectNode(text);
  return [...range.getClientRects()].some(
    (box) => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom,
  );
}

/** For text that a host passes to a slot, the browser finds the host, and sends events to the slot. */
function underPointer(): Element {
  const { x = 0, y = 0 } = point ?? {};
  const found = elementAt(x, y) ?? document.documentElement;
  const texts = [...found.childNodes].filter((node) => node instanceof Text);
  return texts.find((text) => text.assignedSlot && holdsPoint(text, x, y))?.assignedSlot ?? found;
}

function initOf(more?: PointerEventInit): PointerEventInit {
  const { x, y } = point ?? {};
  const position = { clientX: x, clientY: y, screenX: x, screenY: y };
  const pointer = { pointerId: 1, pointerType: 'mouse', isPrimary: true, pressure: press ? 0.5 : 0 };
  return { ...bubbling, ...position, ...pointer, buttons: press ? 1 : 0, ...more };
}

function isDisabled(target: Element): boolean {
  return pathOf(target).some((element) => element.matches(':disabled:not(fieldset)'));
}

function hover(target: Element): void {
  const from = hovered;
  const to = pathOf(target);
  hovered = to;
  if (from[0] === target) return;
  const alone = { bubbles: false, composed: false, cancelable: false };
  for (const [kind, Kind] of [
    ['pointer', PointerEvent],
    ['mouse', MouseEvent],
  ] as const) {
    const cross = (element: Element | undefined, name: string, init: PointerEventInit): unknown =>
      dispatch(element, new Kind(kind + name, initOf(init)));
    cross(from[0], 'out', { relatedTarget: target });
    for (const left of from.filter((each) => !to.includes(each)))
      cross(left, 'leave', { ...alone, relatedTarget: target });
    cross(target, 'over', { relatedTarget: from[0] });
    for (const entered of to.filter((each) => !from.includes(each)).reverse())
      cross(entered, 'enter', { ...alone, relatedTarget: from[0] });
  }
}

function settleCapture(): void {
  const next = capture.asked?.isConnected ? capture.asked : undefined;
  if (next === captor) return;
  dispatch(captor, new PointerEvent('lostpointercapture', initOf()));
  captor = next;
  dispatch(captor, new PointerEvent('gotpointercapture', initOf()));
}

function currentTarget(): Element {
  settleCapture();
  const target = captor ?? underPointer();
  hover(target);
  return target;
}

/** What has appeared under a resting pointer is entered, as the browser does after a layout. */
export function followLayout(): void {
  if (point && !press) hover(underPointer());
}

async function startDrag(current: Press): Promise<void> {
  const source = current.draggable;
  current.draggable = undefined;
  const drag = source && new NativeDrag(source);
  if (!drag || !(await drag.start(initOf()))) return;
  current.drag = drag;
  await send(source, new PointerEvent('pointercancel', initOf()));
}

export async function movePointer(x: number, y: number): Promise<void> {
  if (point?.x === x && point.y === y && press) return;
  point = { x, y };
  if (press) await startDrag(press);
  if (press?.drag) return press.drag.moveOver(underPointer(), initOf());
  const target = currentTarget();
  await send(target, new PointerEvent('pointermove', initOf({ button: -1 })));
  if (!press?.isSilent) await send(target, new MouseEvent('mousemove', initOf()));
  if (press?.slider && captor === press.slider.element) slideTo(press.slider.element, x);
}

export async function pressPointer(): Promise<void> {
  const { x = 0, y = 0 } = point ?? {};
  const target = currentTarget();
  const current: Press = { path: pathOf(target) };
  if (isSlider(target)) current.slider = { element: target, before: target.value };
  press = current;
  capture.isPressed = true;
  current.isSilent = !(await send(target, new PointerEvent('pointerdown', initOf())));
  if (current.isSilent) return;
  if (!isDisabled(target) && !(await send(target, new MouseEvent('mousedown', initOf({ detail: 1 })))))
    return;
  focusByPointer(target);
  const active = focused();
  if (active && current.path.includes(active)) placeCaret(active, x, y);
  current.draggable = current.path.find(({ draggable }) => draggable);
  if (!current.slider) return;
  capture.asked = target;
  slideTo(current.slider.element, x);
}

async function finishPress({ path, isSilent, slider }: Press, target: Element): Promise<Element | undefined> {
  const { x = 0, y = 0 } = point ?? {};
  if (path[0] === target) dismissAround(target, x, y);
  await send(target, new PointerEvent('pointerup', initOf()));
  if (isDisabled(target)) return undefined;
  if (!isSilent) await send(target, new MouseEvent('mouseup', initOf({ detail: 1 })));
  if (slider && slider.element.value !== slider.before) sendChange(slider.element);
  return captor ?? pathOf(target).find((element) => path.includes(element));
}

export async function releasePointer(): Promise<void> {
  const ended = press;
  if (!ended) return;
  press = undefined;
  const target = ended.drag ? undefined : currentTarget();
  await ended.drag?.drop(initOf());
  const clicked = target && (await finishPress(ended, target));
  capture.asked = undefined;
  settleCapture();
  capture.isPressed = false;
  if (clicked) await send(clicked, new PointerEvent('click', initOf({ detail: 1 })));
}
