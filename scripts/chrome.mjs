import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export function findChrome() {
  const onPath = (process.env.PATH ?? '').split(delimiter).flatMap((d) => commands.map((c) => join(d, c)));
  return [process.env.CHROME_PATH, ...onPath, chromium.executablePath()].find((p) => p && existsSync(p));
}

/** Launch options under which no host but loopback resolves. */
export function offlineLaunchOptions() {
  return {
    executablePath: findChrome(),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
  };
}
