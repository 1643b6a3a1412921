import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UserError } from '../base/diagnostics.js';

const loopback = '127.0.0.1';
const defaultPort = 6100;

function tryPort(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => {
    server.once('error', resolve);
    server.listen(port, loopback, () => {
      server.off('error', resolve);
      resolve(undefined);
    });
  });
}

/** Listens on loopback only and gives the URL. Without a port, it takes the first free one from 6100. */
export async function listen(server: Server, port?: number): Promise<string> {
  let error = await tryPort(server, port ?? defaultPort);
  for (let step = 1; error && port === undefined && step < 50; step++)
    error = await tryPort(server, defaultPort + step);
  if (error) {
    const message = `Port ${port ?? defaultPort} ${error.code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${error.code})`}.`;
    throw new UserError({
      code: 'busy-port',
      message,
      remedy: 'Stop what is using it, or choose another with --port.',
    });
  }
  return `http://${loopback}:${(server.address() as AddressInfo).port}/`;
}

/** A web page can point a name of its own at 127.0.0.1, so the name in a request must be one of loopback's. */
export function isLoopbackName(hostOrOrigin: string | undefined): boolean {
  return /^(http:\/\/)?(localhost|[\w.-]+\.localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/.test(hostOrOrigin ?? '');
}
