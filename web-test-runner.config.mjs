import { esbuildPlugin } from '@web/dev-server-esbuild';
import { playwrightLauncher } from '@web/test-runner-playwright';
import { offlineLaunchOptions } from './scripts/chrome.mjs';

export default {
  files: ['components/**/*.test.ts', 'src/browser/**/*.test.ts'],
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['browser', 'production'] },
  // Tests that press keys need their page to keep the focus.
  concurrency: 1,
  browsers: [playwrightLauncher({ product: 'chromium', launchOptions: offlineLaunchOptions() })],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' })],
  testFramework: { config: { timeout: 10_000 } },
};
