const storyLimitSeconds = 45;

/** Also ends the wait for a page that is stuck in a loop. The work itself goes on until its page is closed. */
export function withTimeLimit<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error(`Not finished after ${storyLimitSeconds} s.`));
    const timer = setTimeout(giveUp, storyLimitSeconds * 1000);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
