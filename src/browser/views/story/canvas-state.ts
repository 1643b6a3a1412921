import type {
  AddonPanel,
  FromCanvas,
  LoggedEvent,
  Size,
  Status,
  StoryControls,
} from '../../../model/messages.js';
import type { ParamChanges } from '../../../model/route.js';
import type { Snippet } from '../../../model/snippet.js';
import type { CallResult } from '../knobs/method-row.js';

const maxEvents = 200;
/** Milliseconds. */
const burstGap = 100;
const maxListedCalls = 20;

/** All that a canvas has said about its story. */
export interface CanvasState {
  status: Status;
  controls?: StoryControls;
  /** The story that `controls` belong to. They stay in view while the next one loads, so the layout holds still. */
  controlsOf?: string;
  viewport?: Size;
  contentHeight: number;
  panels: AddonPanel[];
  steps?: AddonPanel;
  /** Newest first. */
  events: LoggedEvent[];
  results: Record<string, CallResult>;
  snippet?: Snippet;
  /** The pick tool has the pointer. */
  isPicking?: boolean;
  /** What the story last changed by itself. */
  ownChanges?: ParamChanges;
}

export const initialState: CanvasState = {
  status: 'loading',
  contentHeight: 0,
  panels: [],
  events: [],
  results: {},
};

export function forNextStory(state: CanvasState): CanvasState {
  return {
    ...state,
    events: [],
    results: {},
    snippet: undefined,
    isPicking: false,
    controls: state.controls && { ...state.controls, problems: [] },
  };
}

/** An element may call a formatter for each of its rows, so calls of one function in a burst share a row of the log. */
function withEvent(events: LoggedEvent[], event: LoggedEvent): LoggedEvent[] {
  const { name, time, detail } = event;
  const row =
    event.isCall && events.find((each) => each.isCall && each.name === name && time - each.time < burstGap);
  if (!row) return [event, ...events.slice(0, maxEvents - 1)];
  const count = (row.count ?? 1) + 1;
  const listed = count > maxListedCalls || !detail ? row.detail : `${row.detail ?? ''}\n${detail}`;
  return events.map((each) => (each === row ? { ...row, time, count, detail: listed } : each));
}

export function afterMessage(state: CanvasState, message: FromCanvas, storyId: string): CanvasState {
  switch (message.type) {
    case 'status':
      return { ...state, status: message.status };
    case 'knobs':
      return { ...state, controls: message, controlsOf: storyId };
    case 'picking':
      return { ...state, isPicking: message.isOn };
    case 'viewport':
      return { ...state, viewport: message.size };
    case 'size':
      return { ...state, contentHeight: message.height };
    case 'steps':
      return { ...state, steps: message.panel };
    case 'panels':
      return { ...state, panels: message.panels };
    case 'event':
      return { ...state, events: withEvent(state.events, message.event) };
    case 'result':
      return { ...state, results: { ...state.results, [`${message.method}()`]: message } };
    case 'params':
      return { ...state, ownChanges: message.changes };
    case 'snippet':
      return { ...state, snippet: message.snippet };
    default:
      return state;
  }
}
