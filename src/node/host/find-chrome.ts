import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { isFile } from '../base/paths.js';
import { loopbackOnlyRule } from './addresses.js';

/** The headless shell comes first: it opens a page in half the time. */
const commands = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
];

export function findChrome(): string | undefined {
  const { CHROME_PATH, PATH = '', PROGRAMFILES = '', LOCALAPPDATA = '' } = process.env;
  const candidates = [
    CHROME_PATH,
    ...commands.flatMap((command) => PATH.split(delimiter).map((folder) => join(folder, command))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...[PROGRAMFILES, LOCALAPPDATA].map((folder) => join(folder, 'Google/Chrome/Application/chrome.exe')),
    chromium.executablePath(),
  ];
  return candidates.find((path) => path && isFile(path));
}

/** Launch options under which no host but loopback resolves. */
export function offlineLaunchOptions(): { executablePath?: string; args: string[] } {
  return {
    executablePath: findChrome(),
    args: [`--host-resolver-rules=${loopbackOnlyRule}`],
  };
}
