// Middleware for the servers of @web/dev-server and @web/test-runner.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import type { DevServerConfig } from '@web/dev-server';
import type { SiteFile } from '../base/site-file.js';
import { isAllowedHost, refusalOf, type Access } from './addresses.js';

export type Middleware = NonNullable<DevServerConfig['middleware']>[number];

export interface ServedSite {
  /** `path` is decoded, and has no leading slash. */
  find(path: string): SiteFile | undefined | Promise<SiteFile | undefined>;
  /** Whether a browser may keep the file for good. */
  isImmutable(path: string): boolean;
}

export function allowedHostsOnly(access?: Access): Middleware {
  return async (context, next) => {
    const { host } = context.headers;
    if (isAllowedHost(host, access)) return next();
    context.status = 403;
    context.type = 'text';
    context.body = refusalOf(host);
  };
}

/** Absent when the path's escapes are malformed. */
export function sitePathOf(urlPath: string): string | undefined {
  try {
    return decodeURIComponent(urlPath.slice(1));
  } catch {
    return undefined;
  }
}

function bodyOf(file: SiteFile): string | Buffer {
  if (typeof file === 'string') return file;
  return 'copyOf' in file ? readFileSync(file.copyOf) : Buffer.from(file);
}

/**
 * Answers with one of the site's files, or with 404. It never passes a request on, because the middleware that the
 * libraries put after it reads any file on the disk that a URL names.
 */
export function serveSite(site: ServedSite): Middleware {
  return async (context) => {
    const path = sitePathOf(context.path);
    if (path === undefined) {
      context.status = 400;
      return;
    }
    const file = await site.find(path);
    if (file === undefined) {
      context.status = 404;
      return;
    }
    context.set('Cache-Control', site.isImmutable(path) ? 'max-age=31536000, immutable' : 'no-store');
    context.type = extname(path) || '.html';
    context.body = bodyOf(file);
  };
}
