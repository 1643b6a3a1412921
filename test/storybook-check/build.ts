import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isFile } from '../../src/node/base/paths.js';
import { repository, run } from '../support/project.js';

export interface Site {
  folder: string;
  /** Absent for a site that was given finished. */
  buildSeconds?: number;
}

const readJson = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

/** What `npm run` would tell a script of that project. Configs read it, and would otherwise see Tagbook's. */
function packageVariables(project: string) {
  const file = join(project, 'package.json');
  const { name, version } = isFile(file) ? readJson(file) : {};
  return { npm_package_name: name, npm_package_version: version, INIT_CWD: project };
}

async function timeNode(args: string[], project: string, env = {}): Promise<number> {
  const begin = performance.now();
  const result = await run(process.execPath, args, project, { ...packageVariables(project), ...env });
  if (result.code) throw new Error(`${args.join(' ')} failed:\n${result.stdout}${result.stderr}`);
  process.stderr.write(result.stderr);
  return (performance.now() - begin) / 1000;
}

function storybookBinary(project: string): string {
  const file = createRequire(join(project, 'package.json')).resolve('storybook/package.json');
  const { bin } = readJson(file);
  return join(dirname(file), typeof bin === 'string' ? bin : bin.storybook);
}

export async function buildStorybook(project: string, folder: string): Promise<Site> {
  console.error('Building with Storybook…');
  const args = [
    ...['--require', join(repository, 'bench/loopback-only.cjs')],
    ...[storybookBinary(project), 'build', '--quiet', '--disable-telemetry', '--output-dir', folder],
  ];
  return {
    folder,
    buildSeconds: await timeNode(args, project, { STORYBOOK_DISABLE_TELEMETRY: '1', CI: '1' }),
  };
}

export async function buildTagbook(project: string, folder: string): Promise<Site> {
  console.error('Building with Tagbook…');
  const args = [join(repository, 'bin/tagbook.js'), 'build', '--out', folder];
  return { folder, buildSeconds: await timeNode(args, project) };
}
