import type { KnobView } from './controls.js';
import type { ParamChanges, Params } from './route.js';

export type Status = 'loading' | 'ready' | 'error';

export interface LoggedEvent {
  name: string;
  /** Milliseconds since the epoch. */
  time: number;
  /** The event's `detail`, printed. */
  detail?: string;
  isError?: boolean;
}

/** A part of the link that could not be applied. */
export interface Problem {
  key: string;
  message: string;
}

export type ToCanvas = { type: 'show'; storyId: string; params: Params; revision: number };

export type Report =
  | { type: 'status'; status: Status; error?: string }
  | { type: 'knobs'; knobs: KnobView[]; problems: Problem[]; keepState: boolean }
  /** The story or its element changed a value. */
  | { type: 'params'; changes: ParamChanges }
  | { type: 'event'; event: LoggedEvent };

export type FromCanvas =
  /** The frame has loaded, perhaps not for the first time, and wants to be told what to show. */
  | { type: 'hello' }
  | { type: 'size'; height: number }
  /** `revision` is that of the `show` being answered, so that a late answer can be dropped. */
  | (Report & { revision: number });

export function post(target: Window, message: ToCanvas | FromCanvas): void {
  target.postMessage({ tagbook: message }, '*');
}

/** The message in an event, if it is ours and comes from the expected window of this origin. */
export function receive<M extends ToCanvas | FromCanvas>(
  event: MessageEvent,
  source: Window | null | undefined,
): M | undefined {
  if (!source || event.source !== source || event.origin !== window.origin) return undefined;
  return (event.data as { tagbook?: M } | null)?.tagbook;
}
