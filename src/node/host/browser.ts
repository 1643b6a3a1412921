import { chromium, type Browser } from 'playwright-core';
import { messageOf, UserError } from '../base/diagnostics.js';
import { offlineLaunchOptions } from './find-chrome.js';

export async function launchBrowser(): Promise<Browser> {
  const options = offlineLaunchOptions();
  const remedy = 'Install Chrome, Chromium or Edge, or set CHROME_PATH to one.';
  if (!options.executablePath)
    throw new UserError({ code: 'no-browser', message: 'No browser was found.', remedy });
  return chromium.launch(options).catch((error: unknown) => {
    const message = `The browser would not start: ${messageOf(error).split('\n')[0]}`;
    throw new UserError({ code: 'no-browser', file: options.executablePath, message, remedy });
  });
}
