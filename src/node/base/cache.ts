import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildId } from './own-package.js';
import { hashOf } from './paths.js';
import { writeAtomically } from './write-file.js';

const tab = '\t'.charCodeAt(0);
const newline = '\n'.charCodeAt(0);

/**
 * JSON results by a hash of the content that they came from. It lasts from one command to the next. The file has a
 * line for each, which is decoded only when it is asked for and written back as it was read.
 */
export class Cache<T> {
  private readonly file: string;
  private stored: Map<string, Buffer>;
  private used = new Map<string, Buffer>();
  private hasNew = false;

  constructor(cacheFolder: string, name: string) {
    this.file = join(cacheFolder, 'cache', `${name}.cache`);
    try {
      this.stored = linesByKey(readFileSync(this.file));
    } catch {
      // A cache that cannot be read starts empty.
      this.stored = new Map();
    }
  }

  /** A copy, which the caller may change. */
  get(key: string): T | undefined {
    const line = this.used.get(key) ?? this.stored.get(key);
    if (!line) return undefined;
    this.used.set(key, line);
    return JSON.parse(line.toString('utf8', key.length + 1)) as T;
  }

  /** Returns the value as a later `get` would, so that cold and cached runs cannot differ. */
  set(key: string, value: T): T {
    const json = this.keep(key, value);
    return typeof value === 'string' ? value : (JSON.parse(json) as T);
  }

  /** Like `set`, for a caller that goes on with its own value. Returns the JSON. */
  keep(key: string, value: T): string {
    const json = JSON.stringify(value);
    this.used.set(key, Buffer.from(`${key}\t${json}\n`));
    this.hasNew = true;
    return json;
  }

  /** Keeps what was used since the last save. */
  save(): void {
    this.stored = this.used;
    this.used = new Map();
    if (!this.hasNew) return;
    this.hasNew = false;
    const body = Buffer.concat([...this.stored.values()]);
    try {
      writeAtomically(this.file, Buffer.concat([Buffer.from(headerOf(body)), body]));
    } catch {
      // A read-only project works, only slower.
    }
  }
}

/** Empty for a file that is damaged, or from another build of Tagbook. */
function linesByKey(bytes: Buffer): Map<string, Buffer> {
  const lines = new Map<string, Buffer>();
  let start = bytes.indexOf(newline) + 1;
  if (bytes.toString('utf8', 0, start) !== headerOf(bytes.subarray(start))) return lines;
  for (;;) {
    const lineBreak = bytes.indexOf(newline, start);
    if (lineBreak < 0) return lines;
    const key = bytes.toString('latin1', start, bytes.indexOf(tab, start));
    lines.set(key, bytes.subarray(start, lineBreak + 1));
    start = lineBreak + 1;
  }
}

function headerOf(body: Buffer): string {
  return `${buildId()} ${hashOf(body)}\n`;
}
