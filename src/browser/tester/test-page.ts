// A session of @web/test-runner. It asks the command for tasks, to list scenarios or to run one, and gives each a fresh canvas.
import {
  defaultCanvasSize,
  failedOutcome,
  type Outcome,
  type RunnerCommands,
  type ScenarioJob,
  type ScenarioList,
} from '../../model/scenarios.js';
import { clearStorage } from './storage/clear-storage.js';
import type { testCanvas } from './test-canvas.js';

type TestCanvas = typeof testCanvas;

interface Socket {
  sendMessage(message: object): Promise<void>;
  sendMessageWaitForResponse(message: object): Promise<{ result: unknown }>;
}

// The runner's server provides this module.
const socketUrl = '/__web-dev-server__web-socket.js';
const socket = (await import(socketUrl)) as Socket;
const sessionId = new URLSearchParams(location.search).get('wtr-session-id');

async function ask<Name extends keyof RunnerCommands>(
  command: Name,
  ...[payload]: Parameters<RunnerCommands[Name]>
): Promise<ReturnType<RunnerCommands[Name]>> {
  const { result } = await socket.sendMessageWaitForResponse({
    type: 'wtr-command',
    sessionId,
    command,
    payload,
  });
  return result as ReturnType<RunnerCommands[Name]>;
}

async function openFrame(): Promise<HTMLIFrameElement> {
  const frame = document.createElement('iframe');
  frame.src = 'test-canvas.html';
  frame.style.cssText = 'position: absolute; inset: 0 auto auto 0; border: 0';
  Object.assign(frame, defaultCanvasSize);
  await new Promise((resolve) => {
    frame.addEventListener('load', resolve, { once: true });
    document.body.append(frame);
  });
  return frame;
}

async function withCanvas<T>(use: (canvas: TestCanvas, frame: HTMLIFrameElement) => Promise<T>): Promise<T> {
  const frame = await openFrame();
  try {
    return await use(Reflect.get(frame.contentWindow as Window, 'testCanvas') as TestCanvas, frame);
  } finally {
    frame.remove();
    await clearStorage();
  }
}

/**
 * Rejects when the frame navigates away, or when the command has stopped its script and calls `abandon`. In both cases
 * the scenario's own promise would never settle.
 */
function whenInterrupted(frame: HTMLIFrameElement): Promise<never> {
  return new Promise((_, reject) => {
    frame.addEventListener('load', () =>
      reject(new Error('The story made the canvas navigate away, perhaps by a link or a form.')),
    );
    Object.assign(window, { abandon: (message: string) => reject(new Error(message)) });
  });
}

function play(job: ScenarioJob, canvas: TestCanvas, frame: HTMLIFrameElement): Promise<Outcome> {
  // Input and pictures wait until the page has the frame's size.
  let fitted = ask('fit', defaultCanvasSize);
  frame.contentWindow?.focus();
  const played = canvas.runScenario(job, {
    input: (action) => fitted.then(() => ask('input', action)),
    resize({ width, height = defaultCanvasSize.height }) {
      Object.assign(frame, { width, height });
      fitted = fitted.then(() => ask('fit', { width, height }));
    },
    capture: () => fitted.then(() => ask('capture')),
  });
  return Promise.race([played, whenInterrupted(frame)]);
}

async function run(job: ScenarioJob): Promise<Outcome> {
  try {
    return await withCanvas((canvas, frame) => play(job, canvas, frame));
  } catch (error) {
    const { message, stack } = error as Error;
    return failedOutcome({ message, stack });
  }
}

async function list(componentIds: string[]): Promise<ScenarioList> {
  const all = await withCanvas((canvas) => canvas.listScenarios(componentIds));
  // Files that each work alone can clash in one document, by defining the same tag. So each that failed is tried alone.
  const failed = all.unloaded;
  all.unloaded = [];
  for (const id of failed) {
    const { byStory, unloaded } = await withCanvas((canvas) => canvas.listScenarios([id]));
    Object.assign(all.byStory, byStory);
    all.unloaded.push(...unloaded);
  }
  return all;
}

await socket.sendMessage({ type: 'wtr-session-started', sessionId });
for (let task = await ask('next'); !('isOver' in task); task = await ask('next')) {
  if ('job' in task) await ask('done', await run(task.job));
  else await ask('listed', await list(task.list));
}
await socket.sendMessage({
  type: 'wtr-session-finished',
  sessionId,
  userAgent: navigator.userAgent,
  result: { passed: true, logs: [], errors: [] },
});
