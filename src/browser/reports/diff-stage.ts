// The page in which `tagbook diff` shows a story. It speaks to the canvas as the shell does, which every release answers.
import type { Json } from '../../model/elements.js';
import type { AddonPanel, FromCanvas, LoggedEvent, Size, ToCanvas } from '../../model/messages.js';
import type { Params } from '../../model/route.js';
import type { Showing } from '../../model/scenarios.js';

const timeLimit = 15_000;
const pollInterval = 20;

/** The last line of steps that have ended. */
function endOf(panel: AddonPanel | undefined): AddonPanel['items'][number] | undefined {
  const last = panel?.items.at(-1);
  const isEnd = last?.badge === 'failed' || /^(The scenario|All steps) passed$/.test(last?.title ?? '');
  return isEnd ? last : undefined;
}

/** The keys and types of a value. The values themselves may be random. */
function shapeOf(value: Json | undefined): string {
  if (Array.isArray(value)) return value.length ? `${shapeOf(value[0])}[]` : '[]';
  if (!value || typeof value !== 'object') return value === null ? 'null' : typeof value;
  const keys = Object.keys(value).sort();
  return `{ ${keys.map((key) => `${key}: ${shapeOf(value[key])}`).join(', ')} }`;
}

/** The log also has errors, and calls of function args, which the first release tells only by their names. */
function isOfElement({ name, isCall, isError }: LoggedEvent): boolean {
  return !isCall && !isError && !name.endsWith('()');
}

function describeEvent({ name, data }: LoggedEvent): string {
  return data === undefined || data === null ? name : `${name} ${shapeOf(data)}`;
}

async function until(isDone: () => boolean): Promise<boolean> {
  for (let waited = 0; waited < timeLimit && !isDone(); waited += pollInterval)
    await new Promise((resolve) => setTimeout(resolve, pollInterval));
  return isDone();
}

/** Each showing has a new frame, so that none depends on the one before. */
async function showStory(storyId: string, params: Params, usualSize: Required<Size>): Promise<Showing> {
  const frame = Object.assign(document.createElement('iframe'), { src: 'canvas.html' }, usualSize);
  const showing: Showing = { size: usualSize, events: [], themes: [] };
  let status = 'loading';
  let steps: AddonPanel | undefined;
  onmessage = ({ source, data }: MessageEvent<{ tagbook?: FromCanvas }>) => {
    const message = source === frame.contentWindow ? data?.tagbook : undefined;
    if (message?.type === 'hello') {
      const show: ToCanvas = { type: 'show', storyId, params, revision: 1 };
      frame.contentWindow?.focus();
      frame.contentWindow?.postMessage({ tagbook: show }, '*');
    } else if (message?.type === 'status') {
      status = message.status;
      showing.failure = message.error;
    } else if (message?.type === 'viewport' && message.size) {
      showing.size = { width: message.size.width, height: message.size.height ?? usualSize.height };
      Object.assign(frame, showing.size);
    } else if (message?.type === 'knobs') {
      const theme = message.addons.find(({ key }) => key === 'mode.theme');
      showing.theme = params['mode.theme'] ?? theme?.initial;
      const choices = theme?.control.type === 'select' && !theme.isPinned ? theme.control.choices : [];
      showing.themes = choices.map(({ value }) => value).filter((value) => value !== theme?.initial);
    } else if (message?.type === 'steps') {
      steps = message.panel;
    } else if (message?.type === 'event' && isOfElement(message.event)) {
      showing.events = [...new Set([...showing.events, describeEvent(message.event)])].sort();
    }
  };
  Object.assign(window, { showing });
  localStorage.clear();
  document.body.replaceChildren(frame);

  const isPlaying = (): boolean =>
    !!(params.scenario ?? steps ?? frame.contentDocument?.querySelector('[data-playing]')) && !endOf(steps);
  const hasEnded = await until(() => status === 'error' || (status === 'ready' && !isPlaying()));
  const end = endOf(steps);
  if (end?.badge === 'failed') showing.failure = end.title;
  if (!hasEnded) showing.failure = 'It did not finish.';
  return showing;
}

Object.assign(window, { showStory });
