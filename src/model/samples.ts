/** On a trigger: a click calls this method of the next element, or switches this property of it on. */
export const opensAttribute = 'data-tagbook-opens';
/** `click` or `hover`: what is done to this element once the story is drawn. */
export const startAttribute = 'data-tagbook-start';

/** One way to show an element that needs no code. */
export interface Sample {
  /** The first element in it with the component's tag takes the knobs. Without it, the story is the element alone. */
  markup?: string;
  args?: Record<string, unknown>;
  slots?: Record<string, string>;
  /** Markup for the slots that the manifest missed, by name. Only a generated story has it. */
  foundSlots?: Record<string, string>;
  /** It opens something beside a trigger, so the trigger must stand in its place from the start. */
  isAnchored?: boolean;
  /** It is tried only if nothing before it has drawn. */
  isLastResort?: boolean;
  /** Text that can be seen if this way works. */
  expects?: string;
}

/** A story that is written into the generated module as data. */
export interface StoryData extends Sample {
  /** What the canvas tries in turn, if this draws nothing or throws. */
  alternatives?: Sample[];
  /** The element draws nothing by design. */
  isUtility?: boolean;
}
