// Installs whatever this repository lacks: packages, its own built code and, with --browser, a browser.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

function run(command, ...args) {
  console.error(`> ${command} ${args.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  return (
    spawnSync(command, args, { stdio: ['ignore', 2, 2], env, shell: process.platform === 'win32' }).status ===
    0
  );
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

if (lastChange('node_modules/.package-lock.json') < lastChange('package-lock.json')) {
  if (!run('npm', 'ci', '--include=dev', '--no-audit', '--no-fund'))
    fail('The packages could not be installed.');
}

const builtAt = Math.min(lastChange('lib/node'), lastChange('lib/types'));
// With --packages an old build will do, for tests that import the source itself.
const neededSince = process.argv.includes('--packages')
  ? 1
  : Math.max(lastChange('src'), lastChange('rollup.config.mjs'));
if (builtAt < neededSince) {
  if (!run('npm', 'run', '--silent', 'build:package')) fail('The package could not be built.');
}

if (process.argv.includes('--browser')) {
  const { findChrome } = await import('./chrome.mjs');
  if (!findChrome() && process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
    const install = (name) => run('apt-get', 'install', '-y', '-qq', name);
    // The headless shell is a faster extra, which older releases do not have.
    if (run('apt-get', 'update', '-qq') && install('chromium')) install('chromium-headless-shell');
  }
  if (!findChrome()) run('npx', 'playwright-core', 'install', 'chromium');
  if (!findChrome()) fail('No browser was found. Install Chrome or Chromium, or set CHROME_PATH to one.');
}
