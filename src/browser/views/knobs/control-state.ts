import type { Control } from '../../../model/controls.js';

/** What a control shows, and how it reports a change. */
export interface ControlState {
  text: string;
  label: string;
  isNull: boolean;
  isInvalid: boolean;
  /** What an empty field is for. */
  hint?: string;
  /** `typing` marks a change that more of the same is likely to follow. `null` empties the field. */
  change(text: string | null, typing?: boolean): void;
  /** How the control is being viewed, such as a duration's unit. It is not part of the link. */
  view: string | undefined;
  setView(view: string): void;
}

export type ControlOf<Type> = Extract<Control, { type: Type }>;
