import type { Spot } from './board.js';
import type { AddonView, ElementView, KnobView } from './controls.js';
import type { Json, MethodModel } from './elements.js';
import type { ParamChanges, Params } from './route.js';
import type { Box } from './scenarios.js';
import type { Snippet } from './snippet.js';

export type Status = 'loading' | 'ready' | 'error';

export interface LoggedEvent {
  name: string;
  /** Milliseconds since the epoch. */
  time: number;
  /** The event's `detail`, printed. */
  detail?: string;
  /** The `detail` as JSON, which an embed passes on. */
  data?: Json;
  isError?: boolean;
  /** It is a call of a function arg, and no event. */
  isCall?: boolean;
  /** How many calls the row stands for, if more than one. */
  count?: number;
}

/** A part of the link that could not be applied. */
export interface Problem {
  key: string;
  message: string;
}

export interface Size {
  width: number;
  /** Left out, the canvas is as tall as there is room for. */
  height?: number;
}

/** What an addon lists under the canvas. */
export interface AddonPanel {
  id: string;
  title: string;
  emptyText?: string;
  items: { title: string; detail?: string; badge?: string; canPoint: boolean }[];
}

/** What a person can do to the story that is showing. */
export interface StoryControls {
  knobs: KnobView[];
  addons: AddonView[];
  methods: MethodModel[];
  problems: Problem[];
  keepState: boolean;
  /** Present when the story holds known elements besides its own. `rows` comes once it has been asked for. */
  elements?: { count: number; rows?: ElementView[]; chosen?: { knobs: KnobView[]; methods: MethodModel[] } };
  design?: { link?: string; image?: string };
}

export type ElementCommand =
  /** Asks for the tree, and with a `prefix` for the knobs of that element. */
  | { type: 'elements'; prefix?: string }
  /** Draws a box around an element, or takes it away. */
  | { type: 'mark'; prefix?: string }
  | { type: 'pick'; isOn: boolean };

export type SpotCommand =
  /** Asks what lies at a point of the frame. */
  | { type: 'spot'; x: number; y: number }
  /** Asks where these are, now and whenever they move. */
  | { type: 'follow'; spots: Record<string, Spot> };

/** Where each spot is in the frame. One whose element is not drawn has `null`. */
export type Places = Record<string, { x: number; y: number } | null>;

export type Command =
  | ElementCommand
  | SpotCommand
  /** An argument of `undefined` is left to its default. */
  | { type: 'call'; method: string; values: (Json | undefined)[] }
  | { type: 'point'; panel: string; item: number }
  | { type: 'snippet' }
  | { type: 'replay' };

export type ToCanvas =
  | {
      type: 'show';
      storyId: string;
      params: Params;
      revision: number;
      /** The key of a knob whose own control element is shown in place of the story. */
      controlOf?: string;
      /** The frame is a part of a longer page, as a docs preview is. */
      isInPage?: boolean;
    }
  | Command;

export type Report =
  | { type: 'status'; status: Status; error?: string }
  | ({ type: 'knobs' } & StoryControls)
  | { type: 'picking'; isOn: boolean }
  | { type: 'viewport'; size: Size | undefined }
  | { type: 'snippet'; snippet: Snippet }
  | { type: 'spot'; spot: Spot }
  | { type: 'places'; places: Places }
  /** A scenario's steps so far. */
  | { type: 'steps'; panel: AddonPanel | undefined }
  | { type: 'panels'; panels: AddonPanel[] }
  | { type: 'result'; method: string; text: string; isError: boolean }
  /** The story or its element changed a value. */
  | { type: 'params'; changes: ParamChanges }
  | { type: 'event'; event: LoggedEvent };

export type FromCanvas =
  /** The frame has loaded, perhaps not for the first time, and wants to be told what to show. */
  | { type: 'hello' }
  /** `box` is where the story stands in the frame. */
  | { type: 'size'; height: number; box: Box }
  /** `revision` is that of the `show` being answered, so that a late answer can be dropped. */
  | (Report & { revision: number });

export function post(target: Window, message: ToCanvas | FromCanvas): void {
  target.postMessage({ tagbook: message }, '*');
}

/** A browser paints before it delivers a posted message, so a knob's change would show a frame after the keystroke. */
export function sendAtOnce(target: Window, message: ToCanvas): void {
  try {
    const data = target.structuredClone({ tagbook: message });
    target.dispatchEvent(new MessageEvent('message', { data, source: window, origin }));
  } catch {
    // In a sandbox, the frame has another origin.
    post(target, message);
  }
}

/** The message in an event, if it is ours and comes from the expected window of this origin. */
export function receive<M extends ToCanvas | FromCanvas>(
  event: MessageEvent,
  source: Window | null | undefined,
): M | undefined {
  if (!source || event.source !== source || event.origin !== window.origin) return undefined;
  return (event.data as { tagbook?: M } | null)?.tagbook;
}
