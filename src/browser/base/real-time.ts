// A scenario stops the story's clock. The canvas itself keeps to these, which are taken before that.
export const realTimeout: (callback: () => void, milliseconds?: number) => number =
  setTimeout.bind(globalThis);
export const realFrame: (callback: () => void) => number = requestAnimationFrame.bind(globalThis);

export function delay(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => realTimeout(resolve, milliseconds));
}

/** Hidden pages get no frames. */
export function nextFrame(): Promise<void> {
  return Promise.race([new Promise<void>(realFrame), delay(40)]);
}
