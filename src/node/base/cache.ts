import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildId } from './own-package.js';
import { hashOf } from './paths.js';
import { writeAtomically } from './write-file.js';

const [tab, newline] = [9, 10];

/**
 * JSON results by a hash of the content that they came from. It lasts from one command to the next. The file has a
 * line for each, which is decoded only when it is asked for and written back as it was read.
 */
export class Cache<T> {
  private readonly file: string;
  private stored = new Map<string, Buffer>();
  private used = new Map<string, Buffer>();
  private hasNew = false;

  constructor(cacheFolder: string, name: string) {
    this.file = join(cacheFolder, 'cache', `${name}.cache`);
    try {
      const bytes = readFileSync(this.file);
      let start = bytes.indexOf(newline) + 1;
      if (bytes.toString('utf8', 0, start) !== headerOf(bytes.subarray(start))) return;
      for (let end; (end = bytes.indexOf(newline, start) + 1); start = end)
        this.stored.set(
          bytes.toString('latin1', start, bytes.indexOf(tab, start)),
          bytes.subarray(start, end),
        );
    } catch {
      // A cache that is missing, damaged or from another version starts empty.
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
    const body = this.hasNew && Buffer.concat([...this.used.values()]);
    [this.stored, this.used, this.hasNew] = [this.used, new Map(), false];
    try {
      if (body) writeAtomically(this.file, Buffer.concat([Buffer.from(headerOf(body)), body]));
    } catch {
      // A read-only project works, only slower.
    }
  }
}

function headerOf(body: Buffer): string {
  return `${buildId()} ${hashOf(body)}\n`;
}
