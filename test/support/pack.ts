import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { repository, run, temporaryFolder } from './project.js';

/** From a copy: npm runs `prepare` even with --ignore-scripts, and that would rebuild lib/ under the other tests. */
export async function pack() {
  const folder = temporaryFolder('package');
  const json = JSON.parse(readFileSync(join(repository, 'package.json'), 'utf8'));
  for (const name of new Set(['README.md', 'LICENSE', ...json.files.map((path) => path.split('/')[0])])) {
    cpSync(join(repository, name), join(folder, name), { recursive: true });
  }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...json, scripts: {} }));
  const { code, stderr } = await run('npm', ['pack'], folder);
  assert.equal(code, 0, stderr);
  return join(
    folder,
    readdirSync(folder).find((name) => name.endsWith('.tgz')),
  );
}
