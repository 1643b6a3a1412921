import type { KnobView } from '../../../model/controls.js';
import { blankValue } from './form-control.js';

/** What a knob that has never had a value takes when null is switched off. */
export function blankText({ control }: KnobView): string {
  switch (control.type) {
    case 'select':
      return control.choices[0]?.value ?? '';
    case 'boolean':
      return 'false';
    case 'date':
      return control.part === 'time' ? '12:00' : new Date().toISOString();
    case 'form':
      return JSON.stringify(blankValue(control.shape));
    case 'number':
    case 'duration':
    case 'percentage':
      return '0';
    case 'list':
    case 'multi':
      return '[]';
    case 'text':
    case 'color':
    case 'length':
    case 'viewport':
    case 'element':
    case 'none':
      return '';
  }
}
