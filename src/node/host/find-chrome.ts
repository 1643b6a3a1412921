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
  'microsoft-edge-stable',
];

const macApplications = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const windowsPrograms = [
  'Google/Chrome/Application/chrome.exe',
  'Chromium/Application/chrome.exe',
  'Microsoft/Edge/Application/msedge.exe',
];

/** Each of the paths in each of the folders that are known, in the order of the paths. */
function within(folders: (string | undefined)[], paths: string[]): string[] {
  return paths.flatMap((path) => folders.flatMap((folder) => (folder ? join(folder, path) : [])));
}

/** Where Chrome, Chromium and Edge are installed on Linux, macOS and Windows, the best first. */
export function usualPlaces(env: NodeJS.ProcessEnv): string[] {
  return [
    ...within(env.PATH?.split(delimiter) ?? [], commands),
    ...within(
      ['/Applications', env.HOME && join(env.HOME, 'Applications')],
      macApplications.map((name) => `${name}.app/Contents/MacOS/${name}`),
    ),
    // Edge is in the folder for 32-bit programs even on a 64-bit system.
    ...within([env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA], windowsPrograms),
  ];
}

export function findChrome(): string | undefined {
  const candidates = [process.env.CHROME_PATH, ...usualPlaces(process.env), chromium.executablePath()];
  return candidates.find((path) => path && isFile(path));
}

/** Launch options under which no host but loopback resolves. */
export function offlineLaunchOptions(): { executablePath?: string; args: string[] } {
  return {
    executablePath: findChrome(),
    args: [`--host-resolver-rules=${loopbackOnlyRule}`],
  };
}
