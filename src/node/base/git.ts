import { spawnSync } from 'node:child_process';

/** Those of the paths that git ignores. None, where there is no git or no repository. */
export function ignoredByGit(root: string, paths: string[]): Set<string> {
  if (!paths.length) return new Set();
  const input = paths.join('\0');
  const { stdout } = spawnSync('git', ['check-ignore', '-z', '--stdin'], {
    cwd: root,
    input,
    encoding: 'utf8',
  });
  return new Set(stdout?.split('\0'));
}
