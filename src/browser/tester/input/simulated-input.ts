// In the catalog a page cannot make real input, so this sends the events and does what the browser would do next.
// user-event would not do: its Tab, focus and hover stop at shadow roots. docs/scenarios.md has the list.
import type { InputAction } from '../../../model/scenarios.js';
import { press, typeText } from './keyboard.js';
import { forgetReplacedText } from './min-length.js';
import { followLayout, movePointer, pressPointer, releasePointer } from './pointer.js';

async function perform(action: InputAction): Promise<void> {
  if (action.type === 'press') return press(action.key);
  if (action.type === 'type') return typeText(action.text);
  await movePointer(action.x, action.y);
  if (action.type === 'down' || action.type === 'click') await pressPointer();
  if (action.type === 'up' || action.type === 'click') await releasePointer();
}

export async function simulateInput(action: InputAction): Promise<void> {
  await perform(action);
  followLayout();
  forgetReplacedText();
}
