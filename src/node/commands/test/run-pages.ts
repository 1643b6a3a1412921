// One run of @web/test-runner: a browser with a few pages, each a session that sends commands until it is told to stop.
import { join } from 'node:path';
import {
  TestRunner,
  type TestRunnerCoreConfig,
  type TestRunnerGroupConfig,
  type TestRunnerPlugin,
} from '@web/test-runner-core';
import type { PlaywrightLauncher } from '@web/test-runner-playwright';
import type { Page } from 'playwright-core';
import { prebuiltFolder } from '../../../model/registry.js';
import type { RunnerCommands } from '../../../model/scenarios.js';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFiles } from '../../base/site-file.js';
import { prebuiltFileOf } from '../shared/prebuilt-file.js';
import { makeLauncher, type BrowserName } from './launcher.js';
import type { PageDriver } from './page-driver.js';
import { listenPlugin, runnerLogger, runnerMiddleware } from './runner-server.js';

/** What answers the commands of one page. */
export type Handlers = {
  [Name in keyof RunnerCommands]?: (...payload: Parameters<RunnerCommands[Name]>) => unknown;
};

export interface PagesOptions {
  browser: BrowserName;
  site: SiteFiles;
  pageCount: number;
  /** Milliseconds after which the runner closes a page that has not finished. */
  timeLimit: number;
  /** Called once for each page, before it loads. */
  handlersFor(driver: PageDriver): Handlers;
}

/** For the browser to open a page, and again for the page to load. */
const startTimeLimit = 120_000;

function commandsPlugin(launcher: PlaywrightLauncher, handlers: Map<Page, Handlers>): TestRunnerPlugin {
  return {
    name: 'tagbook-commands',
    async executeCommand({ command, payload, session }) {
      const handler = handlers.get(launcher.getPage(session.id))?.[command as keyof Handlers];
      if (!handler) throw new Error(`The command "${command}" was not expected.`);
      // To the runner, no result means that the command was not handled.
      return (await handler(payload as never)) ?? true;
    },
  };
}

/** The runner opens a page for each file of each group. */
function groupPerPage(entry: string, pageCount: number): TestRunnerGroupConfig[] {
  return Array.from({ length: pageCount }, (_, index) => ({
    name: `page ${index + 1}`,
    // `files` is a glob from the folder of `configFilePath`, so a `+` or `@` in that folder's path does no harm.
    files: entry,
    configFilePath: join(prebuiltSiteFolder, entry),
  }));
}

function pageHtml(entry: string): string {
  const script = `<script type="module" src="/${prebuiltFolder}/${entry}"></script>`;
  return `<!doctype html><html><head></head><body style="overflow: hidden">${script}</body></html>`;
}

/** Resolves when every page has finished or is lost, with the first error that the runner saw. */
export async function runPages(options: PagesOptions): Promise<string | undefined> {
  const handlers = new Map<Page, Handlers>();
  const launcher = makeLauncher(options.browser, (driver) => {
    handlers.set(driver.page, options.handlersFor(driver));
  });
  const entry = prebuiltFileOf('local-test-page');
  const config: TestRunnerCoreConfig = {
    rootDir: prebuiltSiteFolder,
    protocol: 'http:',
    // Both are filled in once the server listens, which is before any page opens.
    hostname: '',
    port: 0,
    middleware: runnerMiddleware(options.site),
    plugins: [
      listenPlugin((url) => {
        config.hostname = url.hostname;
        config.port = Number(url.port);
      }),
      commandsPlugin(launcher, handlers),
    ],
    logger: runnerLogger,
    browsers: [launcher],
    concurrentBrowsers: 1,
    concurrency: options.pageCount,
    browserStartTimeout: startTimeLimit,
    testsStartTimeout: startTimeLimit,
    testsFinishTimeout: options.timeLimit,
    testFramework: { path: join(prebuiltSiteFolder, entry) },
    testRunnerHtml: () => pageHtml(entry),
    watch: false,
    reporters: [],
    coverageConfig: {},
  };

  const runner = new TestRunner(config, groupPerPage(entry, options.pageCount));
  await new Promise((resolve) => {
    runner.on('finished', resolve);
    runner.on('stopped', resolve);
    void runner.start();
  });
  const [error] = [...runner.sessions.all()].flatMap(({ errors }) => errors);
  await runner.stop();
  await launcher.stop();
  return error?.message;
}
