// Lets plain JavaScript use the package's own search for a browser.
import { tsImport } from 'tsx/esm/api';

export const { findChrome, offlineLaunchOptions } = await tsImport(
  '../src/node/host/find-chrome.ts',
  import.meta.url,
);
