import { createServer } from 'node:http';
import sirv from 'sirv';
import { isAllowedHost, refusalOf, type Access } from './addresses.js';
import { listen } from './listen.js';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export async function serveFolder(
  folder: string,
  port?: number,
  access: Access = {},
): Promise<RunningServer> {
  // `dev` looks files up at each request, so a new build shows without a restart.
  const serveFile = sirv(folder, { dev: true, etag: true });
  const server = createServer((request, response) => {
    const { host } = request.headers;
    if (isAllowedHost(host, access)) serveFile(request, response);
    else response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' }).end(refusalOf(host));
  });
  return {
    url: await listen(server, port, access.host),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
