import type { Step } from '../../../model/scenarios.js';

/** One run of a story's `play`. */
export interface PlayRun {
  note(step: Step): void;
  /** Aborts when the story leaves the canvas. */
  left: AbortSignal;
  /** How many `waitFor` calls are under way. What they try is not listed. */
  waits: number;
  /** What the latest assertion said, as in `3 to be 4`. */
  claim?: string;
}

export const playing: { run?: PlayRun } = {};

// eslint-disable-next-line no-control-regex
const colourCodes = /\x1b\[\d+m/g;

export function throwIfLeft(): void {
  playing.run?.left.throwIfAborted();
}

/** Takes the terminal's colours out of the message, and makes the stack that of the story's call. */
function placeAt(error: unknown, call: Error): void {
  if (!(error instanceof Error) || error instanceof DOMException) return;
  const frames = call.stack?.replace(/^Error\n/, '');
  Object.defineProperty(error, 'message', { value: error.message.replace(colourCodes, '').trim() });
  error.stack = `${error.name}: ${error.message}\n${frames}`;
}

/** Does the action, which may give a promise, and lists it when it is over. */
export function listed<T>(describe: () => string, action: () => T): T {
  const { run } = playing;
  if (!run) return action();
  run.left.throwIfAborted();
  if (run.waits) return action();
  const call = new Error();
  const pass = <Result>(result: Result): Result => {
    run.left.throwIfAborted();
    run.note({ text: describe(), passed: true });
    return result;
  };
  const fail = (error: unknown): never => {
    run.left.throwIfAborted();
    placeAt(error, call);
    run.note({ text: describe(), passed: false });
    throw error;
  };
  let result: T;
  try {
    result = action();
  } catch (error) {
    return fail(error);
  }
  return result instanceof Promise ? (result.then(pass, fail) as T) : pass(result);
}

/** Lists a wait as one step, however often it tries, and gives it up when the story is left. */
export function listedWait<T>(describe: () => string, wait: () => Promise<T>): Promise<T> {
  const { run } = playing;
  if (!run) return wait();
  return listed(describe, async () => {
    run.claim = undefined;
    run.waits++;
    try {
      return await new Promise<T>((resolve, reject) => {
        run.left.addEventListener('abort', reject);
        wait().then(resolve, reject);
      });
    } finally {
      run.waits--;
    }
  });
}
