import type { InputAction } from '../../model/scenarios.js';
import type { Tester } from '../api/story/scenario.js';
import { elementAt } from '../base/element-at.js';
import { nextFrame } from '../base/real-time.js';
import { focused } from './flat-tree.js';
import { describe, drawnElements, queries } from './queries.js';
import type { Time } from './time.js';

export interface TesterOptions {
  element(): HTMLElement | undefined;
  events: Event[];
  time: Time;
  input(action: InputAction): Promise<unknown>;
  /** Records a step, and whether it worked. `holdsTime` marks one after which the picture is taken as it stands. */
  step(text: string, action: () => Promise<void>, holdsTime?: boolean): Promise<void>;
}

function centreOf(element: Element): { x: number; y: number } {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const inside = drawnElements(() => true, element);
  const box = [element, ...inside]
    .map((each) => each.getBoundingClientRect())
    .find(({ width, height }) => width && height);
  if (!box) throw new Error(`${describe(element)} has no size, so it cannot be pointed at.`);
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

function holds(outer: Element, inner: Element): boolean {
  return outer === inner || drawnElements(() => true, outer).some((each) => each === inner);
}

/** Whether a click on `hit` counts as one on `element`. */
function standsFor(hit: Element, element: Element): boolean {
  if (holds(element, hit)) return true;
  if (holds(hit, element) && !hit.matches('html, body, main, dialog')) return true;
  if (hit.closest('label')?.control === element) return true;
  // A component may draw a sibling over its own native input.
  return hit.parentNode === element.parentNode && element.getRootNode() !== document;
}

/** Throws if another element covers this one, since the click would go astray with no error. */
function reachableCentreOf(element: Element): { x: number; y: number } {
  const { x, y } = centreOf(element);
  const hit = elementAt(x, y);
  if (hit && !standsFor(hit, element))
    throw new Error(`${describe(element)} is covered by ${describe(hit)}.`);
  return { x, y };
}

export function makeTester({ element, events, time, input, step }: TesterOptions): Tester<HTMLElement> {
  const act = (text: string, actions: () => InputAction[]): Promise<void> =>
    step(text, async () => {
      for (const action of actions()) {
        await input(action);
        // Some events, such as a dialog's `close`, come with the next real frame.
        await nextFrame();
        await time.flush();
      }
    });

  return {
    ...queries,
    events,
    get element() {
      const found = element();
      if (!found) throw new Error('This story has no element of its own. Find one with a query.');
      return found;
    },
    click: (target) =>
      act(`Click ${describe(target)}`, () => [{ type: 'click', ...reachableCentreOf(target) }]),
    hover: (target) =>
      act(`Hover over ${describe(target)}`, () => [{ type: 'move', ...reachableCentreOf(target) }]),
    press: (key) => act(`Press ${key}`, () => [{ type: 'press', key }]),
    type: (target, text) =>
      act(`Type “${text}” in ${describe(target)}`, () => {
        (target as HTMLElement).focus();
        const field = focused() as HTMLInputElement | null;
        if (!field || field === (document.body as Element))
          throw new Error(`${describe(target)} cannot take the focus.`);
        if (typeof field.selectionStart === 'number')
          field.setSelectionRange(field.value.length, field.value.length);
        return [{ type: 'type', text }];
      }),
    drag: (source, to) =>
      act(`Drag ${describe(source)}`, () => {
        const from = reachableCentreOf(source);
        const end = to instanceof Element ? centreOf(to) : { x: from.x + to.x, y: from.y + to.y };
        const halfway = { x: (from.x + end.x) / 2, y: (from.y + end.y) / 2 };
        return [
          { type: 'move', ...from },
          { type: 'down', ...from },
          { type: 'move', ...halfway },
          { type: 'move', ...end },
          { type: 'up', ...end },
        ];
      }),
    settle: () => step('Settle', () => time.settle()),
    pump: (milliseconds) => step(`Pump ${milliseconds} ms`, () => time.pump(milliseconds), true),
  };
}
