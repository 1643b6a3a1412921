import { createServer } from 'node:http';
import { join } from 'node:path';
import { SESSION_STATUS, TestRunner, type Logger, type TestRunnerCoreConfig } from '@web/test-runner-core';
import type { Page } from 'playwright-core';
import { prebuiltFolder } from '../../../model/registry.js';
import { failedOutcome } from '../../../model/scenarios.js';
import { prebuiltEntries, prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFiles } from '../../base/site-file.js';
import { isLoopbackName, listen } from '../../host/listen.js';
import { sendFile } from '../../host/send-file.js';
import { JobQueue, type Handlers, type QueueOptions } from './job-queue.js';
import { makeLauncher, noBrowserError, type BrowserName } from './launcher.js';
import type { PageDriver } from './page-driver.js';

export type { BrowserName };

export interface WorkerOptions extends QueueOptions {
  browser: BrowserName;
  workers: number;
  site: SiteFiles;
}

type ServerConfig = Omit<TestRunnerCoreConfig, 'browsers' | 'concurrency' | 'plugins'>;

/** Given "127.0.0.1" or "localhost", the runner's server listens on every interface. This spelling it takes as it is. */
const hostname = process.platform === 'win32' ? '127.0.0.2' : '127.1';

async function freePort(): Promise<number> {
  const server = createServer();
  const { port } = new URL(await listen(server, 0));
  await new Promise((resolve) => server.close(resolve));
  return Number(port);
}

async function serverConfig(site: SiteFiles, entry: string): Promise<ServerConfig> {
  const script = `<script type="module" src="/${prebuiltFolder}/${entry}"></script>`;
  return {
    rootDir: prebuiltSiteFolder,
    protocol: 'http:',
    hostname,
    port: await freePort(),
    watch: false,
    concurrentBrowsers: 1,
    reporters: [],
    coverageConfig: {},
    browserStartTimeout: 120_000,
    testsStartTimeout: 120_000,
    // Each scenario has a limit of its own.
    testsFinishTimeout: 2 ** 31 - 1,
    logger: new Proxy({} as Logger, { get: () => () => undefined }),
    testFramework: { path: join(prebuiltSiteFolder, entry) },
    testRunnerHtml: () =>
      `<!doctype html><html><head></head><body style="overflow: hidden">${script}</body></html>`,
    middleware: [
      (context, next) => {
        if (!isLoopbackName(context.host.replace(hostname, 'localhost'))) return void (context.status = 403);
        const file = site.get(decodeURIComponent(context.path.slice(1)));
        return file ? sendFile(context, file(), true) : next();
      },
    ],
  };
}

/** Runs one browser until its pages are done or lost. */
async function runBrowser(
  queue: JobQueue,
  { browser, workers, site }: WorkerOptions,
): Promise<{ error?: string; hasLostScenario: boolean }> {
  const drivers = new Map<Page, PageDriver>();
  const sessionIds = new Map<Page, string>();
  let hasLostScenario = false;
  const launcher = makeLauncher(browser, (driver) => {
    const onGone = (): void => {
      if (queue.lose(driver)) hasLostScenario = true;
      // The runner would wait for ever to hear from the page.
      const session = runner.sessions.get(sessionIds.get(driver.page) ?? '');
      if (session?.status === SESSION_STATUS.TEST_STARTED)
        runner.sessions.updateStatus({ ...session, passed: false }, SESSION_STATUS.FINISHED);
    };
    drivers.set(driver.page.on('crash', onGone).on('close', onGone), driver);
  });

  const entry = prebuiltEntries()['local-test-page']?.file ?? '';
  const config: TestRunnerCoreConfig = {
    ...(await serverConfig(site, entry)),
    browsers: [launcher],
    concurrency: workers,
    plugins: [
      {
        name: 'tagbook',
        async executeCommand({ command, payload, session }) {
          const page = launcher.getPage(session.id);
          sessionIds.set(page, session.id);
          const handlers = queue.handlersFor(drivers.get(page) as PageDriver);
          return (await handlers[command as keyof Handlers](payload as never)) ?? true;
        },
      },
    ],
  };
  // The runner makes a session for each group, and so a page for each worker. It reads `files` as a glob from the
  // folder of `configFilePath`, which keeps the `+` and `@` of an installation's path out of the pattern.
  const group = { files: entry, configFilePath: join(prebuiltSiteFolder, entry) };
  const groups = Array.from({ length: workers }, (_, index) => ({ ...group, name: `worker ${index}` }));
  const runner = new TestRunner(config, groups);
  await new Promise((resolve) => {
    runner.on('finished', resolve);
    runner.on('stopped', resolve);
    void runner.start();
  });
  const [error] = [...runner.sessions.all()].flatMap(({ errors }) => errors);
  await runner.stop();
  await launcher.stop();
  return { error: error?.message, hasLostScenario };
}

/** Each page asks for scenarios until there are none left. */
export async function runWorkers(options: WorkerOptions): Promise<void> {
  const queue = new JobQueue(options);
  let ending = await runBrowser(queue, options);
  // A scenario that crashes the last page must not cost those after it.
  while (ending.hasLostScenario && queue.waiting?.length && !queue.fault)
    ending = await runBrowser(queue, options);
  if (queue.fault) throw queue.fault;
  const { error = 'It stopped answering.' } = ending;
  if (!queue.waiting) throw noBrowserError(options.browser, error);
  const lost = failedOutcome({ message: `The browser was lost: ${error}` });
  for (const job of queue.waiting) options.onDone(job, lost, undefined, 0);
}
