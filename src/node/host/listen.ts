import { once } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { AddressInfo, Server, Socket } from 'node:net';
import { UserError } from '../base/diagnostics.js';
import { isAllowedSocket, loopbackAddress, urlOf, type Access } from './addresses.js';

const defaultPort = 6100;
const portsToTry = 50;

/** The errors that are about the address, and that another port would not mend. */
const addressErrors = new Set(['EADDRNOTAVAIL', 'EAFNOSUPPORT', 'EAI_AGAIN', 'EINVAL', 'ENOTFOUND']);

/** Gives the error's code if the server cannot listen there. */
async function tryPort(server: Server, port: number, host: string): Promise<string | undefined> {
  try {
    await once(server.listen(port, host), 'listening');
    return undefined;
  } catch (error) {
    return String((error as NodeJS.ErrnoException).code);
  }
}

function hostError(host: string, code: string): UserError {
  return new UserError({
    code: 'unusable-host',
    message: `The address ${host} cannot be used (${code}).`,
    remedy: 'Give --host an address of this machine, or no value to listen on all of them.',
  });
}

function portError(port: number, code: string | undefined): UserError {
  return new UserError({
    code: 'busy-port',
    message: code === 'EADDRINUSE' ? `Port ${port} is in use.` : `Port ${port} cannot be used (${code}).`,
    remedy: 'Stop what is using it, or choose another with --port.',
  });
}

/** Listens, by default on loopback only, and gives the URL. Without a port, it takes the first free one from 6100. */
export async function listen(server: Server, port?: number, host = loopbackAddress): Promise<string> {
  const firstPort = port ?? defaultPort;
  const lastPort = port ?? defaultPort + portsToTry - 1;
  let errorCode: string | undefined;
  for (let candidate = firstPort; candidate <= lastPort; candidate++) {
    errorCode = await tryPort(server, candidate, host);
    if (!errorCode) {
      const bound = server.address() as AddressInfo;
      return urlOf(bound.address, bound.port);
    }
    if (addressErrors.has(errorCode)) throw hostError(host, errorCode);
  }
  throw portError(firstPort, errorCode);
}

/** Drops the WebSockets of other sites' pages, before any other listener can accept them. */
export function refuseForeignSockets(server: Server, access?: Access): void {
  server.prependListener('upgrade', (request: IncomingMessage, socket: Socket) => {
    if (!isAllowedSocket(request.headers, access)) socket.destroy();
  });
}
