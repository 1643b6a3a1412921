// The project's plugins may print to stdout, which is Tagbook's, and write files, which a watcher would take for edits.
import { AsyncLocalStorage } from 'node:async_hooks';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

type AnyFunction = (...args: unknown[]) => unknown;

/** Which argument names the file that is written. */
const writers = { writeFile: 0, appendFile: 0, createWriteStream: 0, copyFile: 1, rename: 1 };
/** A write that a plugin has only started may take this long, in milliseconds. */
const writeTime = 500;

const inPlugin = new AsyncLocalStorage<true>();
const lastWrites = new Map<string, number>();
let isPatched = false;

function noteWritesOf(owner: object, name: string, position: number): void {
  const original = Reflect.get(owner, name) as AnyFunction | undefined;
  if (!original) return;
  Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
    const target = args[position];
    const path = target instanceof URL ? fileURLToPath(target) : target;
    if (inPlugin.getStore() && typeof path === 'string') lastWrites.set(resolve(path), Date.now());
    return original.apply(this, args);
  });
}

function patchFsAndStdout(): void {
  isPatched = true;
  for (const [name, position] of Object.entries(writers)) {
    noteWritesOf(fs, name, position);
    noteWritesOf(fs, `${name}Sync`, position);
    noteWritesOf(fs.promises, name, position);
  }
  syncBuiltinESMExports();
  const { stdout, stderr } = process;
  const write = stdout.write;
  stdout.write = (...args: unknown[]): boolean =>
    inPlugin.getStore() ? Reflect.apply(stderr.write, stderr, args) : Reflect.apply(write, stdout, args);
}

/** Runs code that calls the project's plugins. What it prints goes to stderr, and what it writes is noted. */
export function containPlugins<T>(action: () => T): T {
  if (!isPatched) patchFsAndStdout();
  return inPlugin.run(true, action);
}

/** Whether the last change to a file was a plugin's, which must not start another run. */
export function isWrittenByPlugin(file: string): boolean {
  const written = lastWrites.get(file);
  if (written === undefined) return false;
  // A file that no longer exists was a temporary one of the plugin's.
  const changed = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? written;
  return changed <= written + writeTime;
}
