import { spawn, type ChildProcess } from 'node:child_process';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import type { Driver } from './tools.js';

/** The resident memory of a process and all that it has started, in MiB. It reads /proc, so it needs Linux. */
function treeMemory(pid: number): number {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024;
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, 'utf8').split(' ').filter(Boolean),
    );
    return children.reduce((sum, child) => sum + treeMemory(Number(child)), own);
  } catch {
    return 0;
  }
}

export function start({ node, root, env }: Driver, args: string[]): ChildProcess {
  return spawn(node, args, { cwd: root, env: { ...process.env, ...env }, detached: true });
}

export async function runAll(
  driver: Driver,
  commands: string[][],
): Promise<{ milliseconds: number; memory: number }> {
  const begin = performance.now();
  let memory = 0;
  for (const args of commands) {
    const child = start(driver, args);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream?.on('data', (data) => (output += data));
    const sampler = setInterval(() => (memory = Math.max(memory, treeMemory(child.pid ?? 0))), 50);
    const code = await new Promise((resolve) => child.on('exit', resolve));
    clearInterval(sampler);
    if (code !== 0) throw new Error(`${args.join(' ')} failed:\n${output.slice(-2000)}`);
  }
  return { milliseconds: performance.now() - begin, memory };
}

export function makeCold({ root, caches }: Driver): void {
  for (const cache of caches) {
    const paths = cache.includes('*') ? globSync(cache, { cwd: root, ignore: ['node_modules'] }) : [cache];
    for (const path of paths) rmSync(`${root}/${path}`, { recursive: true, force: true });
  }
}
