import { execFile, spawn } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const repository = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
const cli = join(repository, 'bin', 'tagbook.js');

const folders = [];
const children = [];
process.on('exit', () => {
  for (const child of children) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function temporaryFolder(name = 'project') {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'tagbook-test-')));
  folders.push(parent);
  mkdirSync(join(parent, name));
  return join(parent, name);
}

export function run(command, args, cwd, env = {}): Promise<{ code: number; stdout: string; stderr: string }> {
  return new Promise((resolve) => {
    const options = {
      cwd,
      env: { ...process.env, NODE_TEST_CONTEXT: undefined, ...env },
      maxBuffer: 2 ** 28,
    };
    execFile(command, args, options, (error, stdout, stderr) =>
      resolve({ code: error ? Number(error.code ?? -1) : 0, stdout, stderr }),
    );
  });
}

/**
 * A project in a temporary folder, with this repository's `tagbook` and `lit` installed. Objects are written as JSON.
 * In `link`, `vite=vite-5` installs a package under another name.
 */
export function makeProject(files = {}, { name = 'project', link = ['tagbook', 'lit'] } = {}) {
  const root = temporaryFolder(name);
  const project = {
    root,
    path: (path) => join(root, path),
    read: (path) => readFileSync(join(root, path), 'utf8'),
    remove: (path) => rmSync(join(root, path), { recursive: true }),
    write(more) {
      for (const [path, content] of Object.entries(more)) {
        mkdirSync(dirname(join(root, path)), { recursive: true });
        writeFileSync(
          join(root, path),
          typeof content === 'string' || content instanceof Uint8Array
            ? content
            : JSON.stringify(content, null, 2),
        );
      }
    },
    link(name, folder) {
      mkdirSync(dirname(join(root, 'node_modules', name)), { recursive: true });
      symlinkSync(folder, join(root, 'node_modules', name));
    },
    edit(path, from, to) {
      const text = project.read(path);
      if (!text.includes(from)) throw new Error(`${path} does not hold ${from}`);
      project.write({ [path]: text.replace(from, () => to) });
    },
    tagbook: (...args) => run(process.execPath, [cli, ...args], root),
    tagbookIn: (folder, ...args) => run(process.execPath, [cli, ...args], join(root, folder)),
    /** Like `tagbook`, and throws unless it succeeds. */
    async succeed(...args) {
      const result = await project.tagbook(...args);
      if (result.code) throw new Error(`tagbook ${args.join(' ')} failed:\n${result.stderr}${result.stdout}`);
      return result;
    },
    /** Starts a command that keeps running. `until` waits for the next output that matches. */
    start(...args) {
      const child = spawn(process.execPath, [cli, ...args], { cwd: root });
      children.push(child);
      let output = '';
      for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
      const until = (pattern) =>
        eventually(() => {
          const match = pattern.exec(output);
          if (!match) throw new Error(`No ${pattern} in:\n${output}`);
          output = output.slice(match.index + match[0].length);
          return match[0];
        }, 60_000);
      return { until, stop: (signal?) => child.kill(signal), child };
    },
  };
  project.write({ 'package.json': { name: 'fixture', type: 'module' }, ...files });
  for (const each of link) {
    const [as, installed = as] = each.split('=');
    project.link(as, as === 'tagbook' ? repository : join(repository, 'node_modules', installed));
  }
  return project;
}

/** Every file under a folder, by its path. */
export function snapshot(folder) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const files = entries.map((entry) => join(entry.parentPath, entry.name)).sort();
  return Object.fromEntries(
    files.map((file) => [file.slice(folder.length + 1), readFileSync(file, 'latin1')]),
  );
}

/** Retries an assertion until it holds. The limit is for a slow machine; nothing is timed. */
export async function eventually(assertion, limit = 20_000) {
  for (const deadline = Date.now() + limit; ;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}
