import { readFileSync } from 'node:fs';
import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import sirv from 'sirv';
import { isFile } from '../base/paths.js';
import { isAllowedHost, refusalOf, type Access } from './addresses.js';
import { listen } from './listen.js';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

/** Answers as most hosts do, with the site's own page. */
function notFound(folder: string, response: ServerResponse): void {
  const page = join(folder, '404.html');
  response
    .writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' })
    .end(isFile(page) ? readFileSync(page) : '');
}

/** `pages` is HTML by path, which is served beside the folder's files. */
export async function serveFolder(
  folder: string,
  port?: number,
  access: Access = {},
  pages: Record<string, string> = {},
): Promise<RunningServer> {
  // `dev` looks files up at each request, so a new build shows without a restart.
  const serveFile = sirv(folder, {
    dev: true,
    etag: true,
    onNoMatch: (_, response) => notFound(folder, response),
  });
  const server = createServer((request, response) => {
    const { host } = request.headers;
    const page = pages[request.url ?? ''];
    if (!isAllowedHost(host, access))
      response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' }).end(refusalOf(host));
    else if (page) response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8' }).end(page);
    else serveFile(request, response);
  });
  return {
    url: await listen(server, port, access.host),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
