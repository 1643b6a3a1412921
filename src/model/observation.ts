import type { Json } from './elements.js';
import type { Sample } from './samples.js';

/** What `tagbook check` sees of one arg on the live element. */
export interface ObservedArg {
  name: string;
  attribute?: string;
  /** The type of its knob's control, if it has a knob. */
  control?: string;
  isGetterOnly: boolean;
  isUndocumented: boolean;
  /** Its values before and after connecting, where JSON can hold them. `undefined` is `null`. */
  defaults: Json[];
}

export interface Observation {
  isDefined: boolean;
  error?: string;
  /** An error that did not stop the story from being shown. */
  logged?: string;
  args: ObservedArg[];
  unlistedSlots: string[];
  /** The way in which the canvas chose to show the story. */
  shown?: Sample;
}
