import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { startDevServer, type DevServerConfig } from '@web/dev-server';
import { devBundleFolder, type DevUpdate } from '../../../model/dev-protocol.js';
import { prebuiltFolder } from '../../../model/registry.js';
import { formatDiagnostic } from '../../base/format-diagnostics.js';
import { prebuiltEntries, prebuiltSiteFolder } from '../../base/own-package.js';
import type { SiteFile } from '../../base/site-file.js';
import { isLoopbackName, listen } from '../../host/listen.js';
import { sendFile } from '../../host/send-file.js';
import type { RunningServer } from '../../host/serve-folder.js';
import { documents } from '../../site/documents.js';
import { copiesOf, dataFiles } from '../../site/site-files.js';
import type { LiveProject, ProjectUpdate } from '../shared/live-project.js';
import { DevBundles } from './dev-bundles.js';

type Middleware = NonNullable<DevServerConfig['middleware']>[number];

/** A canvas that has asked for nothing for this long has what it needs. */
const quietTime = 250;

/** Answers from a list of the site's files and never from a path in the request, so nothing else can be read. */
function siteMiddleware(live: LiveProject, bundles: DevBundles): Middleware {
  const prebuilt = copiesOf(prebuiltSiteFolder, `${prebuiltFolder}/`);
  const registryUrl = `${prebuiltFolder}/${prebuiltEntries()['local-registry']?.file}`;

  const find = async (path: string): Promise<SiteFile | undefined> => {
    const { generated, project } = live;
    const [folder, componentId = '', ...rest] = path.split('/');
    if (folder === devBundleFolder) return (await bundles.get(componentId)).get(rest.join('/'));
    if (prebuilt.has(path)) return prebuilt.get(path)?.();
    const contents = generated ?? { project, components: [] };
    const page = documents({ contents, registryUrl, extraEntries: ['local-client'] }).get(
      path || 'index.html',
    );
    return (
      page ??
      (generated && dataFiles(generated).get(path)?.()) ??
      copiesOf(project.publicFolder).get(path)?.()
    );
  };

  return async (context) => {
    if (!isLoopbackName(context.host)) return void (context.status = 403);
    let path: string;
    try {
      path = decodeURIComponent(context.path.slice(1));
    } catch {
      return void (context.status = 400);
    }
    if (context.method === 'POST' && path.startsWith(`${devBundleFolder}/`)) {
      bundles.include(path.split('/')[1] ?? '', String(context.query.id));
      return void (context.status = 204);
    }
    const file = await find(path);
    if (file === undefined) return void (context.status = 404);
    // Its name changes with its content, so a browser may keep it across saves.
    const isHashedCode = path.startsWith(`${devBundleFolder}/`) && /-\w{8}\.js$/.test(path);
    sendFile(context, file, prebuilt.has(path) || isHashedCode);
  };
}

export async function startDev(
  live: LiveProject,
  port: number | undefined,
  log: (text: string) => void,
): Promise<RunningServer> {
  const bundles = new DevBundles(live, log);
  // Left to listen by itself, @web/dev-server takes "localhost" to mean every interface.
  const http = createServer();
  http.on('upgrade', ({ headers }, socket) => !isLoopbackName(headers.origin) && socket.destroy());
  const server = await startDevServer({
    config: {
      rootDir: prebuiltSiteFolder,
      port: 0,
      middlewareMode: { server: http },
      middleware: [siteMiddleware(live, bundles)],
      injectWebSocket: false,
      disableFileWatcher: true,
    },
    readCliArgs: false,
    readFileConfig: false,
    logStartMessage: false,
    autoExitProcess: false,
  });

  const errors = (): string[] =>
    live.errors.map((each) => formatDiagnostic(each, 'error', live.project.root));
  const message = (components: DevUpdate['components'], hasNewData = true): string =>
    JSON.stringify({ type: 'tagbook-update', components, errors: errors(), hasNewData } satisfies DevUpdate);
  server.webSockets?.webSocketServer.on(
    'connection',
    (socket) => live.errors.length && socket.send(message([])),
  );

  let lastRequest = 0;
  const quiet = async (): Promise<void> => {
    const start = (lastRequest = Date.now());
    while (Date.now() - lastRequest < quietTime && Date.now() - start < 4 * quietTime) await sleep(20);
  };
  // Reading a large project takes a second and blocks the server, and most saves change nothing that it finds. So the
  // canvas gets the new code first. A story file cannot go ahead: its generated module must agree with it.
  const showAtOnce = async (saved: Set<string>): Promise<string[]> => {
    const files = [...saved].filter((file) => !file.includes('.stories.'));
    const outdated =
      files.length === saved.size ? bundles.invalidate({ changed: saved, isReset: false }) : [];
    if (!outdated.length) return [];
    server.webSockets?.send(message(outdated, false));
    await bundles.get(outdated.at(-1) ?? '');
    await quiet();
    return files;
  };
  let logged: string[] = [];
  const onUpdate = (update: ProjectUpdate): void => {
    const outdated = bundles.invalidate(update);
    server.webSockets?.send(message(update.isReset ? 'all' : outdated));
    // Said once, or output that is sent to a file in the project would set off the next run.
    for (const text of errors()) if (!logged.includes(text)) log(text);
    logged = errors();
  };
  const started = live.start({ onUpdate, onSave: showAtOnce, beforeWatching: quiet });
  const handle = server.koaApp.callback();
  http.on('request', (request, response) => {
    lastRequest = Date.now();
    void started.then(() => handle(request, response));
  });
  const close = async (): Promise<void> => {
    await started;
    for (const socket of server.webSockets?.webSocketServer.clients ?? []) socket.terminate();
    http.closeAllConnections();
    http.close();
    await Promise.all([live.close(), server.stop()]);
  };
  try {
    const url = await listen(http, port);
    await started;
    for (const text of errors()) log(text);
    return { url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
