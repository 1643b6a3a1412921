import type { ControlState } from './control-state.js';

/** Rounds away the error of binary fractions, as in 0.07 × 100. */
function multiply(text: string, factor: number): string {
  return String(Number((Number(text) * factor).toPrecision(12)));
}

/** The state for a number field that shows another unit. One of that unit is `factor` in the link. */
export function scaled(state: ControlState, factor: number): ControlState {
  return {
    ...state,
    text: state.text ? multiply(state.text, 1 / factor) : '',
    change: (text, typing) => state.change(text ? multiply(text, factor) : text, typing),
  };
}
