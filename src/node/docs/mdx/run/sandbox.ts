import { createContext, runInContext, type Context } from 'node:vm';

const timeLimit = 20_000;

/** A page is rendered at once, so nothing that waits can matter to it. It must not fail later either. */
class PendingPromise {
  static resolve = (): PendingPromise => new PendingPromise();
  static reject = PendingPromise.resolve;
  static all = PendingPromise.resolve;
  static allSettled = PendingPromise.resolve;
  static race = PendingPromise.resolve;

  then(): this {
    return this;
  }

  catch(): this {
    return this;
  }

  finally(): this {
    return this;
  }
}

/** The globals of a page's code: the language's own, and no network, timers or files. It is no security boundary. */
export function makeSandbox(env: Record<string, string>): Context {
  return createContext({
    Promise: PendingPromise,
    URL,
    URLSearchParams,
    process: { env: { NODE_ENV: 'production', ...env } },
  });
}

/** Throws if `work` takes so long that it is probably in an endless loop. */
export function withTimeLimit<T>(work: () => T): T {
  return runInContext('work()', createContext({ work }), { timeout: timeLimit }) as T;
}
