import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from './paths.js';
import { buildId } from './own-package.js';
import { writeAtomically } from './write-file.js';

/** JSON results by a key made from the content that they came from. It lasts from one command to the next. */
export class Cache<T> {
  private readonly file: string;
  private stored = new Map<string, string>();
  private used = new Map<string, string>();
  private hasNew = false;

  constructor(cacheFolder: string, name: string) {
    this.file = join(cacheFolder, 'cache', `${name}.cache`);
    try {
      const text = readFileSync(this.file, 'utf8');
      const body = text.slice(text.indexOf('\n') + 1);
      if (text.startsWith(`${buildId()} ${hashOf(body)}\n`)) this.stored = new Map(JSON.parse(body));
    } catch {
      // A cache that is missing, damaged or from another version starts empty.
    }
  }

  /** A copy, which the caller may change. */
  get(key: string): T | undefined {
    const json = this.used.get(key) ?? this.stored.get(key);
    if (json === undefined) return undefined;
    this.used.set(key, json);
    return JSON.parse(json) as T;
  }

  /** Returns the value as a later `get` would, so that cold and cached runs cannot differ. */
  set(key: string, value: T): T {
    this.used.set(key, JSON.stringify(value));
    this.hasNew = true;
    return this.get(key) as T;
  }

  /** Keeps what was used since the last save. */
  save(): void {
    const body = this.hasNew && JSON.stringify([...this.used]);
    [this.stored, this.used, this.hasNew] = [this.used, new Map(), false];
    try {
      if (body) writeAtomically(this.file, `${buildId()} ${hashOf(body)}\n${body}`);
    } catch {
      // A read-only project works, only slower.
    }
  }
}
