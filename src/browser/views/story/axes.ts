import type { Choice, KnobView } from '../../../model/controls.js';
import type { StoryControls } from '../../../model/messages.js';

export function choicesOf({ control }: KnobView): Choice[] {
  if (control.type === 'boolean') return ['false', 'true'].map((value) => ({ value, label: value }));
  return control.type === 'select' ? control.choices : [];
}

/** What a story's variants can be laid out by: enums first, since they make the better grid. */
export function axesOf(controls: StoryControls | undefined): KnobView[] {
  if (!controls) return [];
  const enums = controls.knobs.filter(({ control }) => control.type === 'select');
  const others = controls.knobs.filter(({ control }) => control.type !== 'select');
  const modes = controls.addons.filter(({ isPinned }) => !isPinned);
  return [...enums, ...others, ...modes].filter((knob) => choicesOf(knob).length > 1);
}
