// A session of @web/test-runner. It takes scenarios from the command's queue and gives each a fresh canvas.
import {
  defaultCanvasSize,
  failedOutcome,
  type RunnerCommands,
  type ScenarioJob,
  type ScenarioList,
} from '../../model/scenarios.js';
import type { testCanvas } from './test-canvas.js';

interface Socket {
  sendMessage(message: object): Promise<void>;
  sendMessageWaitForResponse(message: object): Promise<{ result: unknown }>;
}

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

async function withCanvas<T>(
  use: (canvas: typeof testCanvas, frame: HTMLIFrameElement) => Promise<T>,
): Promise<T> {
  const frame = Object.assign(document.createElement('iframe'), { src: 'test-canvas.html' });
  Object.assign(frame, defaultCanvasSize);
  frame.style.cssText = 'position: absolute; inset: 0 auto auto 0; border: 0';
  await new Promise((onload) => document.body.append(Object.assign(frame, { onload })));
  try {
    return await use(Reflect.get(frame.contentWindow as Window, 'testCanvas') as typeof testCanvas, frame);
  } finally {
    frame.remove();
    localStorage.clear();
    sessionStorage.clear();
  }
}

async function run(job: ScenarioJob): Promise<void> {
  const outcome = withCanvas((canvas, frame) => {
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
    // A promise of a document that has gone never settles, and neither does one whose script was stopped from outside.
    const broken = new Promise<never>((_, reject) => {
      frame.onload = () =>
        reject(new Error('The story made the canvas navigate away, perhaps by a link or a form.'));
      Object.assign(window, { abandon: (message: string) => reject(new Error(message)) });
    });
    return Promise.race([played, broken]);
  });
  await ask('done', await outcome.catch(({ message, stack }: Error) => failedOutcome({ message, stack })));
}

async function list(componentIds: string[]): Promise<ScenarioList> {
  const all = await withCanvas((canvas) => canvas.listScenarios(componentIds));
  // Files that each work alone can clash in one document, by defining the same tag.
  for (const id of all.unloaded.splice(0)) {
    const { byStory, unloaded } = await withCanvas((canvas) => canvas.listScenarios([id]));
    Object.assign(all.byStory, byStory);
    all.unloaded.push(...unloaded);
  }
  return all;
}

await socket.sendMessage({ type: 'wtr-session-started', sessionId });
for (let task = await ask('next'); !('isOver' in task); task = await ask('next')) {
  if ('job' in task) await run(task.job);
  else await ask('listed', await list(task.list));
}
await socket.sendMessage({
  type: 'wtr-session-finished',
  sessionId,
  userAgent: navigator.userAgent,
  result: { passed: true, logs: [], errors: [] },
});
