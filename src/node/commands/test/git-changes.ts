import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../base/diagnostics.js';

function git(folder: string, args: string[], remedy: string): string {
  const { status, stdout, stderr, error } = spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return stdout;
  const reason = error
    ? 'git could not be run.'
    : stderr.trim().split('\n')[0] || 'No commit is common to both.';
  throw new UserError({ code: 'git', message: `--changed cannot tell what has changed: ${reason}`, remedy });
}

/** The files that differ from where this branch left `ref`, committed or not, and those that git does not know yet. */
export function changedFiles(folder: string, ref: string): string[] {
  const inRepository = 'Run it in a git repository, with git installed.';
  const fetchIt = 'Name a branch or commit that this clone has. In CI, fetch the history: `fetch-depth: 0`.';
  const top = realpathSync(git(folder, ['rev-parse', '--show-toplevel'], inRepository).trim());
  const base = git(top, ['merge-base', '--end-of-options', ref, 'HEAD'], fetchIt).trim();
  const lists = [
    git(top, ['diff', '--name-only', '--no-renames', '-z', base, '--'], fetchIt),
    git(top, ['ls-files', '--others', '--exclude-standard', '-z'], inRepository),
  ];
  return lists.flatMap((list) => list.split('\0').filter(Boolean)).map((path) => join(top, path));
}
