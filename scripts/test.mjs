// Runs the tests that need Node, then those that run inside a browser. Arguments choose files by a part of their path.
// `--quick` chooses those that start no browser and no command, and `--all` adds the slow ones.
import { spawnSync } from 'node:child_process';
import { globSync } from 'tinyglobby';

const quickTests = ['src/model/', 'src/node/', 'test/canvas/codecs', 'test/storybook/link-values'];
if (process.argv.includes('--all')) process.env.TAGBOOK_ALL_TESTS = 'true';
const filters = process.argv
  .slice(2)
  .filter((argument) => argument !== '--all')
  .flatMap((argument) => (argument === '--quick' ? quickTests : argument));
const chosen = (globs) =>
  globSync(globs)
    .filter((file) => !filters.length || filters.some((filter) => file.includes(filter)))
    .sort();

const inNode = chosen(['src/{model,node}/**/*.test.ts', 'test/**/*.test.ts']);
const inBrowser = chosen(['components/**/*.test.ts', 'src/browser/**/*.test.ts']);
const runs = [
  inNode.length && ['--import', 'tsx', '--test', '--test-concurrency=2', '--test-reporter=spec', ...inNode],
  inBrowser.length && ['node_modules/@web/test-runner/dist/bin.js', ...inBrowser],
].filter(Boolean);

const statuses = runs.map((args) => spawnSync(process.execPath, args, { stdio: 'inherit' }).status);
if (!runs.length) console.error('No test file matches.');
process.exitCode = runs.length && statuses.every((status) => status === 0) ? 0 : 1;
