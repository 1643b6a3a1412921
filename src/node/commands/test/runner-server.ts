// How the server of @web/test-runner is set up: where it listens, what it serves and what it logs.
import { format } from 'node:util';
import { constants, type Logger, type TestRunnerPlugin } from '@web/test-runner-core';
import type { SiteFiles } from '../../base/site-file.js';
import { listen, refuseForeignSockets } from '../../host/listen.js';
import { allowedHostsOnly, serveSite, type Middleware } from '../../host/middleware.js';
import { note } from '../shared/report.js';

/** The runner's module through which a page sends its commands. */
const socketModulePath = '/__web-dev-server__web-socket.js';

/** The runner may answer for a session's page and for its socket module. All else is a file of the site, or 404. */
export function runnerMiddleware(site: SiteFiles): Middleware[] {
  const serveSiteFile = serveSite({ find: (path) => site.get(path)?.(), isImmutable: () => true });
  const route: Middleware = (context, next) => {
    const isSessionPage = context.path === '/' && constants.PARAM_SESSION_ID in context.query;
    if (isSessionPage || context.path === socketModulePath) return next();
    return serveSiteFile(context, next);
  };
  return [allowedHostsOnly(), route];
}

/**
 * Makes the runner's server listen as all of Tagbook's do. Given a loopback `hostname`, the runner would listen on
 * every interface. Given none, it leaves listening to its plugins.
 */
export function listenPlugin(onListening: (url: URL) => void): TestRunnerPlugin {
  return {
    name: 'tagbook-listen',
    async serverStart({ server }) {
      if (!server) throw new Error('The test runner has no server.');
      refuseForeignSockets(server);
      onListening(new URL(await listen(server, 0)));
    },
  };
}

function ignore(): void {}

function noteWhenDebugging(...messages: unknown[]): void {
  if (process.env.TAGBOOK_DEBUG) note(format(...messages));
}

/** An error that matters also reaches its page or session, and is reported as a scenario's result. */
export const runnerLogger: Logger = {
  error: noteWhenDebugging,
  warn: noteWhenDebugging,
  logSyntaxError: noteWhenDebugging,
  log: noteWhenDebugging,
  debug: ignore,
  group: ignore,
  groupEnd: ignore,
};
