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
      return { ...state, events: [message.event, ...state.events.slice(0, maxEvents - 1)] };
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
