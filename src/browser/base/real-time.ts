// A scenario stops the story's clock. The canvas uses these real functions, which are saved before that.
export const realTimeout: (callback: () => void, milliseconds?: number) => number =
  setTimeout.bind(globalThis);
export const realFrame: (callback: () => void) => number = requestAnimationFrame.bind(globalThis);
/** The log of events wraps this too, to hear what scripts send. Simulated input must not count as such. */
export const realDispatch = EventTarget.prototype.dispatchEvent;

export function delay(milliseconds = 0): Promise<void> {
  return new Promise((resolve) => realTimeout(resolve, milliseconds));
}

const longestFrame = 40;

/** Also resolves in a hidden page, which gets no frames. */
export function nextFrame(): Promise<void> {
  return Promise.race([new Promise<void>(realFrame), delay(longestFrame)]);
}
