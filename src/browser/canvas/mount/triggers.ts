// Makes a story's markup open its overlay, with no script in it.
import { opensAttribute, startAttribute } from '../../../model/samples.js';
import { settle } from '../stage/settle.js';
import type { MountOptions } from './story-mount.js';

const gestures: Record<string, string[]> = {
  click: ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click'],
  hover: ['pointerover', 'pointerenter', 'mouseover', 'mouseenter', 'pointermove', 'mousemove'],
};

function openNext(trigger: Element): void {
  const overlay = trigger.nextElementSibling;
  const name = trigger.getAttribute(opensAttribute) ?? '';
  // The attribute may have come in a link, so it reaches only what opens an overlay.
  if (!overlay || !/^(is|default)?(open|show|present|toast|visible|active|expanded)/i.test(name)) return;
  const member: unknown = Reflect.get(overlay, name);
  if (typeof member !== 'function') Reflect.set(overlay, name, true);
  // A method that needs something needs the element to stand by.
  else member.apply(overlay, member.length ? [trigger] : []);
}

/** The innermost element at a point, since a listener in a shadow root hears nothing that is sent to its host. */
function innermostAt(element: Element, x: number, y: number): Element {
  const inner = element.shadowRoot?.elementFromPoint(x, y);
  const isInside = inner && inner.getRootNode() === element.shadowRoot;
  return isInside ? innermostAt(inner, x, y) : element;
}

function perform(element: Element): void {
  const { left, top, width, height } = element.getBoundingClientRect();
  const point = { clientX: left + width / 2, clientY: top + height / 2 };
  const target = innermostAt(element, point.clientX, point.clientY);
  for (const type of gestures[element.getAttribute(startAttribute) ?? ''] ?? []) {
    const options = { ...point, bubbles: true, composed: true, cancelable: true, isPrimary: true };
    target.dispatchEvent(new PointerEvent(type, { ...options, pointerType: 'mouse' }));
  }
}

export async function wireTriggers(stage: HTMLElement, { inputs, context }: MountOptions): Promise<void> {
  // A later build may have taken the stage while this file loaded, and would be opened twice.
  if (context.signal.aborted) return;
  for (const trigger of stage.querySelectorAll(`[${opensAttribute}]`)) {
    // After the click is over, or the overlay would take it for a click outside and close again.
    trigger.addEventListener('click', () => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => openNext(trigger);
      port2.postMessage('');
    });
  }
  const starter = stage.querySelector(`[${startAttribute}]`);
  const isClosedByKnob = inputs.some(
    ({ name, isSet, value }) => /^(is)?open(ed)?$/i.test(name) && isSet && !value,
  );
  if (!starter || isClosedByKnob) return;
  await settle(stage, () => true);
  perform(starter);
}
