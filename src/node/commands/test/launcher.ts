import { playwrightLauncher, type PlaywrightLauncher } from '@web/test-runner-playwright';
import { defaultCanvasSize } from '../../../model/scenarios.js';
import { UserError } from '../../base/diagnostics.js';
import { isLoopbackHost } from '../../host/addresses.js';
import { offlineLaunchOptions } from '../../host/find-chrome.js';
import { PageDriver } from './page-driver.js';

export type BrowserName = 'chromium' | 'firefox' | 'webkit';

/** Without these, Chromium may draw the same page in two ways. */
const stableRendering = [
  '--disable-gpu',
  '--disable-partial-raster',
  '--disable-skia-runtime-opts',
  '--disable-lcd-text',
  '--font-render-hinting=none',
  '--disable-threaded-animation',
  '--disable-checker-imaging',
];

function chromiumOptions(): ReturnType<typeof offlineLaunchOptions> {
  const options = offlineLaunchOptions();
  return { ...options, args: [...options.args, ...stableRendering] };
}

/** Its pages are the same on every machine, and reach no host but loopback. */
export function makeLauncher(name: BrowserName, onPage: (driver: PageDriver) => void): PlaywrightLauncher {
  const isChromium = name === 'chromium';
  return playwrightLauncher({
    product: name,
    launchOptions: isChromium ? chromiumOptions() : {},
    async createPage({ browser }) {
      // Pages run at the same time, so each has a profile, and with it storage, of its own.
      const context = await browser.newContext({
        viewport: defaultCanvasSize,
        locale: 'en-US',
        timezoneId: 'UTC',
        colorScheme: 'light',
      });
      const isElsewhere = ({ host }: URL): boolean => !isLoopbackHost(host);
      // Chromium has a launch option for this, which is faster than routing.
      if (!isChromium) await context.route(isElsewhere, (route) => route.abort());
      const page = await context.newPage();
      onPage(new PageDriver(page, isChromium ? await context.newCDPSession(page) : undefined));
      return page;
    },
  });
}

export function noBrowserError(name: BrowserName, reason: string): UserError {
  return new UserError({
    code: 'no-browser',
    message: `${name} would not start: ${reason.split('\n')[0]}`,
    remedy:
      name === 'chromium'
        ? 'Install Chrome, Chromium or Edge, or set CHROME_PATH to one.'
        : `Install it with \`npx playwright install ${name}\`.`,
  });
}
