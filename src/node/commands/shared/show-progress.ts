import { listenToProgress, type Progress } from '../../base/progress.js';

/** In milliseconds: how long a command is silent at first, and how often a terminal's line or a log is written to. */
const silentTime = 1000;
const terminalInterval = 100;
const logInterval = 5000;

const clearLine = '\r\x1b[K';

interface Output {
  isTTY?: boolean;
  write(text: string): unknown;
}

function textOf({ what, done, total }: Progress): string {
  return `  ${done}${total === undefined ? '' : ` of ${total}`} ${what}`;
}

/** Shows a count while `step` runs: in a terminal on one line, which is gone afterwards, and in a log now and then. */
export async function withProgress<T>(
  step: () => T | Promise<T>,
  output: Output = process.stderr,
  now: () => number = Date.now,
): Promise<T> {
  let dueAt = now() + (output.isTTY ? silentTime : logInterval);
  let hasLine = false;
  const stop = listenToProgress((progress) => {
    if (now() < dueAt) return;
    dueAt = now() + (output.isTTY ? terminalInterval : logInterval);
    hasLine = !!output.isTTY;
    // The cursor goes back, so that whatever is printed next starts at the margin.
    output.write(hasLine ? `${clearLine}${textOf(progress)}\r` : `${textOf(progress)}\n`);
  });
  try {
    return await step();
  } finally {
    stop();
    if (hasLine) output.write(clearLine);
  }
}
