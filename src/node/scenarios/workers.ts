import { createServer } from 'node:http';
import { join } from 'node:path';
import { TestRunner, type Logger, type TestRunnerCoreConfig } from '@web/test-runner-core';
import { playwrightLauncher } from '@web/test-runner-playwright';
import type { Page } from 'playwright-core';
import { prebuiltFolder } from '../../model/registry.js';
import {
  failedOutcome,
  type InputAction,
  type Outcome,
  type RunnerCommands,
  type ScenarioJob,
  type ScenarioList,
} from '../../model/scenarios.js';
import { offlineLaunchOptions } from '../check/find-chrome.js';
import { UserError } from '../diagnostics.js';
import { prebuiltEntries, prebuiltSiteFolder } from '../files/own-package.js';
import { isLoopbackName, listen } from '../serve/listen.js';
import { sendFile } from '../serve/send-file.js';
import type { SiteFiles } from '../site/site-files.js';

export type BrowserName = 'chromium' | 'firefox' | 'webkit';

export interface WorkerOptions {
  browser: BrowserName;
  workers: number;
  site: SiteFiles;
  /** The components whose story files may list scenarios. */
  componentIds: string[];
  plan(list: ScenarioList): ScenarioJob[];
  onDone(job: ScenarioJob, outcome: Outcome, image: Buffer | undefined, milliseconds: number): void;
}

interface Running {
  job: ScenarioJob;
  start: number;
  watchdog: NodeJS.Timeout;
  image?: Buffer;
  hasMovedPointer?: boolean;
}

/** Beyond a scenario's own limit: time for the picture and for axe. */
const grace = 10_000;
/** Given "127.0.0.1" or "localhost", the runner's server listens on every interface. This spelling it takes as it is. */
const hostname = process.platform === 'win32' ? '127.0.0.2' : '127.1';

async function sendInput({ mouse, keyboard }: Page, action: InputAction): Promise<void> {
  if (action.type === 'type') return keyboard.type(action.text);
  if (action.type === 'press') return keyboard.press(action.key);
  if (action.type === 'click') return mouse.click(action.x, action.y);
  await mouse.move(action.x, action.y);
  if (action.type !== 'move') await mouse[action.type]();
}

async function freePort(): Promise<number> {
  const server = createServer();
  const { port } = new URL(await listen(server, 0));
  await new Promise((resolve) => server.close(resolve));
  return Number(port);
}

/** A loop that never ends holds the whole page, so only the browser's debugger can stop it. */
async function stopperFor(page: Page, browser: BrowserName): Promise<(message: string) => Promise<void>> {
  const debug = browser === 'chromium' ? await page.context().newCDPSession(page) : undefined;
  return async (message) => {
    await debug?.send('Runtime.terminateExecution');
    await page.evaluate((text) => (Reflect.get(window, 'abandon') as (text: string) => void)(text), message);
  };
}

/** Each page asks for scenarios until there are none left. */
export async function runWorkers({
  browser,
  workers,
  site,
  componentIds,
  plan,
  onDone,
}: WorkerOptions): Promise<void> {
  const stoppers = new Map<Page, (message: string) => Promise<void>>();
  const launcher = playwrightLauncher({
    product: browser,
    launchOptions: browser === 'chromium' ? withStableRendering(offlineLaunchOptions()) : {},
    createBrowserContext: ({ browser: launched }) =>
      launched.newContext({
        viewport: { width: 800, height: 600 },
        locale: 'en-US',
        timezoneId: 'UTC',
        colorScheme: 'light',
      }),
    async createPage({ context }) {
      if (browser !== 'chromium')
        await context.route(
          ({ host }) => !isLoopbackName(host),
          (route) => route.abort(),
        );
      const page = await context.newPage();
      stoppers.set(page, await stopperFor(page, browser));
      return page;
    },
  });

  const running = new Map<string, Running>();
  let queue: Promise<ScenarioJob[]> | undefined;
  let onListed: (jobs: ScenarioJob[]) => void;
  let fault: unknown;
  const finish = (sessionId: string, outcome: Outcome): void => {
    const current = running.get(sessionId);
    running.delete(sessionId);
    clearTimeout(current?.watchdog);
    if (current) onDone(current.job, outcome, current.image, performance.now() - current.start);
  };

  type Handlers = {
    [Name in keyof RunnerCommands]: (...payload: Parameters<RunnerCommands[Name]>) => Promise<unknown>;
  };
  const handlersFor = (sessionId: string, page: Page, current?: Running): Handlers => ({
    async next() {
      if (!queue) {
        queue = new Promise((resolve) => (onListed = resolve));
        return { list: componentIds };
      }
      const job = fault ? undefined : (await queue).shift();
      if (!job) return { isOver: true };
      const stop = (): unknown =>
        stoppers
          .get(page)?.(`It did not finish in ${job.timeout} ms, and kept the page busy.`)
          .catch(() => undefined);
      running.set(sessionId, {
        job,
        start: performance.now(),
        watchdog: setTimeout(stop, job.timeout + grace),
      });
      return { job };
    },
    async listed(list) {
      let jobs: ScenarioJob[] = [];
      try {
        jobs = plan(list);
      } catch (error) {
        fault = error;
      }
      onListed(jobs);
    },
    async input(action) {
      if (current && 'x' in action) current.hasMovedPointer = true;
      await sendInput(page, action);
    },
    async fit({ width, height }) {
      const size = page.viewportSize();
      if (size && (width > size.width || height > size.height))
        await page.setViewportSize({
          width: Math.max(width, size.width),
          height: Math.max(height, size.height),
        });
    },
    async capture(clip) {
      const image = await page.screenshot({ clip, caret: 'hide' });
      if (current) current.image = image;
    },
    async done(outcome) {
      // The next scenario must not find the pointer resting on it.
      if (current?.hasMovedPointer) await page.mouse.move(-1, -1);
      try {
        finish(sessionId, outcome);
      } catch (error) {
        fault = error;
      }
    },
  });

  const entry = prebuiltEntries()['local-test-page']?.file ?? '';
  const quiet = (): void => undefined;
  const config: TestRunnerCoreConfig = {
    ...{ rootDir: prebuiltSiteFolder, protocol: 'http:', hostname, port: await freePort(), watch: false },
    ...{
      browsers: [launcher],
      concurrentBrowsers: 1,
      concurrency: workers,
      reporters: [],
      coverageConfig: {},
    },
    ...{ browserStartTimeout: 120_000, testsStartTimeout: 120_000, testsFinishTimeout: 2 ** 31 - 1 },
    logger: new Proxy({} as Logger, { get: () => quiet }),
    testFramework: { path: join(prebuiltSiteFolder, entry) },
    testRunnerHtml: () =>
      `<!doctype html><html><head></head><body style="overflow: hidden"><script type="module" src="/${prebuiltFolder}/${entry}"></script></body></html>`,
    middleware: [
      (context, next) => {
        if (!isLoopbackName(context.host.replace(hostname, 'localhost'))) return void (context.status = 403);
        const file = site.get(decodeURIComponent(context.path.slice(1)));
        return file ? sendFile(context, file(), true) : next();
      },
    ],
    plugins: [
      {
        name: 'tagbook',
        async executeCommand({ command, payload, session }) {
          const handlers = handlersFor(
            session.id,
            launcher.getPage(session.id) as unknown as Page,
            running.get(session.id),
          );
          return (await handlers[command as keyof Handlers](payload as never)) ?? true;
        },
      },
    ],
  };
  // The runner makes a session for each group, and so a page for each worker.
  const files = join(prebuiltSiteFolder, entry)
    .replaceAll('\\', '/')
    .replace(/[^\w/:.-]/g, '\\$&');
  const runner = new TestRunner(
    config,
    Array.from({ length: workers }, (_, index) => ({ name: `worker ${index}`, files })),
  );
  await new Promise((resolve) => {
    runner.on('finished', resolve);
    runner.on('stopped', resolve);
    void runner.start();
  });
  const [error] = [...runner.sessions.all()].flatMap(({ errors }) => errors);
  await runner.stop();
  await launcher.stop();
  if (fault) throw fault;
  const lost = failedOutcome({ message: `The browser was lost: ${error?.message}` });
  for (const sessionId of [...running.keys()]) finish(sessionId, lost);
  if (!queue) {
    const remedy =
      browser === 'chromium'
        ? 'Install Chrome or Chromium, or set CHROME_PATH to one.'
        : `Install it with \`npx playwright install ${browser}\`.`;
    throw new UserError({
      code: 'no-browser',
      message: `${browser} would not start: ${error?.message.split('\n')[0]}`,
      remedy,
    });
  }
  for (const job of error ? await Promise.race([queue, []]) : []) onDone(job, lost, undefined, 0);
}

/** Without these, Chromium may draw the same page in two ways. */
function withStableRendering<T extends { args: string[] }>(options: T): T {
  const flags = [
    '--disable-partial-raster',
    '--disable-skia-runtime-opts',
    '--disable-lcd-text',
    '--font-render-hinting=none',
    '--disable-threaded-animation',
    '--disable-checker-imaging',
  ];
  return { ...options, args: [...options.args, ...flags] };
}
