// The one policy on addresses: where Tagbook's servers listen, whom they answer, and what its browsers may reach.
import type { IncomingHttpHeaders } from 'node:http';
import { isIP } from 'node:net';

export const loopbackAddress = '127.0.0.1';

/** Chromium's rule under which only Tagbook's own servers can be reached. */
export const loopbackOnlyRule = `MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE ${loopbackAddress}`;

/** How far the user has opened a server. With neither, it is for this machine only. */
export interface Access {
  /** The address to listen on. */
  host?: string;
  /** More names to answer to. One that starts with a dot stands for its subdomains too. */
  allowHost?: string[];
  /** For a finished site, which holds no sources and is often shown through a proxy. */
  allowsAnyName?: boolean;
}

/** The name in a `Host` header: in lower case, with no port and no brackets. */
function nameOf(host: string): string {
  const name = isIP(host) ? host : host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1');
  return name.toLowerCase();
}

function matches(name: string, allowed: string): boolean {
  return allowed.startsWith('.') ? `.${name}`.endsWith(allowed) : name === allowed;
}

function isListed(name: string, { host, allowHost = [] }: Access): boolean {
  const names = ['.localhost', loopbackAddress, '::1', ...allowHost];
  if (host) names.push(host);
  return names.some((allowed) => matches(name, allowed.toLowerCase()));
}

export function isLoopbackHost(host: string): boolean {
  return isListed(nameOf(host), {});
}

/**
 * Any web page can point a name of its own at this machine and then read what is served, so a request must use a known
 * name. An IP address cannot be pointed elsewhere, so a server that was opened with `host` answers to all of them.
 */
export function isAllowedHost(host: string | undefined, access: Access = {}): boolean {
  if (access.allowsAnyName) return true;
  if (!host) return false;
  const name = nameOf(host);
  return isListed(name, access) || (access.host !== undefined && isIP(name) !== 0);
}

/** Browsers let any page open a WebSocket to any server, so the page's own origin is checked too. */
export function isAllowedSocket({ host, origin }: IncomingHttpHeaders, access: Access = {}): boolean {
  if (!origin || !URL.canParse(origin) || !isAllowedHost(host, access)) return false;
  const pageHost = new URL(origin).host;
  return pageHost === host || isListed(nameOf(pageHost), access);
}

/** The text of the 403 response to a request that `isAllowedHost` refuses. */
export function refusalOf(host = ''): string {
  const name = nameOf(host);
  return `Tagbook does not answer to the name "${name}", so that other sites cannot read the catalog.
If the name is yours, start \`tagbook dev\` with --allow-host ${name}
`;
}

/** The URL at which this machine reaches a server that listens on `address`. */
export function urlOf(address: string, port: number): string {
  const isEveryInterface = address === '0.0.0.0' || address === '::';
  if (isEveryInterface) return `http://${loopbackAddress}:${port}/`;
  return address.includes(':') ? `http://[${address}]:${port}/` : `http://${address}:${port}/`;
}
