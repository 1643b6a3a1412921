// The controls that few stories have. This file loads when a story first has one.
import type { TemplateResult } from 'lit';
import type { Control } from '../../../model/controls.js';
import { colorControl } from './color-control.js';
import type { CommonType } from './common-controls.js';
import type { ControlOf, ControlState } from './control-state.js';
import { dateControl } from './date-control.js';
import { durationControl } from './duration-control.js';
import { multiControl } from './multi-control.js';
import { percentageControl } from './percentage-control.js';
import { radioControl } from './radio-control.js';

export { rareControlStyles } from './rare-control.styles.js';

/** Every type that is not drawn elsewhere, so a new type of `Control` does not compile until it is listed below. */
type RareType = Exclude<Control['type'], CommonType | 'list' | 'form' | 'element' | 'none'> | 'select';

type Render<Type> = (state: ControlState, control: ControlOf<Type>) => TemplateResult;

const controls: { [Type in RareType]: Render<Type> } = {
  color: colorControl,
  date: dateControl,
  duration: durationControl,
  multi: multiControl,
  percentage: percentageControl,
  select: radioControl,
};

export function rareControl(state: ControlState, control: ControlOf<RareType>): TemplateResult {
  const render = controls[control.type] as Render<RareType>;
  return render(state, control);
}
