import { createServer, type Server } from 'node:http';
import { startDevServer } from '@web/dev-server';
import { prebuiltSiteFolder } from '../../base/own-package.js';
import type { Access } from '../../host/addresses.js';
import { listen, refuseForeignSockets } from '../../host/listen.js';
import { allowedHostsOnly, type Middleware } from '../../host/middleware.js';
import type { RunningServer } from '../../host/serve-folder.js';
import type { LiveProject } from '../shared/live-project.js';
import { DevBundles } from './dev-bundles.js';
import { DevLog } from './dev-log.js';
import { acceptNeighbours, serveCatalog } from './dev-site.js';
import { DevUpdates } from './dev-updates.js';
import { FirstRun } from './first-run.js';
import { Traffic } from './traffic.js';

/** In middleware mode @web/dev-server leaves listening to its caller. By itself it would listen on every interface. */
function attachDevServer(http: Server, middleware: Middleware[]): ReturnType<typeof startDevServer> {
  return startDevServer({
    config: {
      middlewareMode: { server: http },
      middleware,
      rootDir: prebuiltSiteFolder,
      // Unused in this mode. Without one, the library searches for a free port.
      port: 0,
      // Tagbook's own client connects, because it has to connect again after a restart.
      injectWebSocket: false,
      // `LiveProject` watches the sources, which are not the files that are served.
      disableFileWatcher: true,
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });
}

export async function startDev(
  live: LiveProject,
  port: number | undefined,
  print: (text: string) => void,
  access: Access = {},
): Promise<RunningServer> {
  const log = new DevLog(print);
  const bundles = new DevBundles(live, log);
  const traffic = new Traffic();
  const firstRun = new FirstRun(live, traffic);
  const noteTraffic: Middleware = (_, next) => {
    traffic.noteRequest();
    return next();
  };

  const http = createServer();
  const devServer = await attachDevServer(http, [
    allowedHostsOnly(access),
    noteTraffic,
    acceptNeighbours(bundles),
    serveCatalog(live, bundles, firstRun),
  ]);
  const { webSockets } = devServer;
  if (!webSockets) throw new Error('The dev server has no WebSockets.');
  http.on('request', devServer.koaApp.callback());
  refuseForeignSockets(http, access);

  const updates = new DevUpdates({ live, bundles, traffic, log, broadcast: (text) => webSockets.send(text) });
  webSockets.webSocketServer.on('connection', (socket) => {
    const greeting = updates.greeting();
    if (greeting) socket.send(greeting);
  });

  const close = async (): Promise<void> => {
    for (const socket of webSockets.webSocketServer.clients) socket.terminate();
    http.closeAllConnections();
    http.close();
    await Promise.all([live.close(), devServer.stop()]);
  };
  try {
    const url = await listen(http, port, access.host);
    await firstRun.run(updates);
    updates.onFirstRun();
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
