import type { Choice, KnobView } from '../../../model/controls.js';
import type { StoryControls } from '../../../model/messages.js';

export function choicesOf({ control }: KnobView): Choice[] {
  if (control.type === 'boolean') return ['false', 'true'].map((value) => ({ value, label: value }));
  return control.type === 'select' ? control.choices : [];
}

/** What a story's variants can be laid out by: enums first, since they make the better grid. */
export function axesOf(controls: StoryControls | undefined): KnobView[] {
  const knobs = [...(controls?.knobs ?? [])].sort(
    (a, b) => Number(b.control.type === 'select') - Number(a.control.type === 'select'),
  );
  return [...knobs, ...(controls?.addons ?? []).filter(({ isPinned }) => !isPinned)].filter(
    (knob) => choicesOf(knob).length > 1,
  );
}
