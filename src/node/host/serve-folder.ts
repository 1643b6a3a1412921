import { createServer } from 'node:http';
import sirv from 'sirv';
import { listen } from './listen.js';

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

export async function serveFolder(folder: string, port?: number): Promise<RunningServer> {
  // `dev` looks files up at each request, so a new build shows without a restart.
  const server = createServer(sirv(folder, { dev: true, etag: true }));
  return {
    url: await listen(server, port),
    async close() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
