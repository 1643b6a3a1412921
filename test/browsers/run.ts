// npm run test:browsers: goes through the example catalog in Firefox and WebKit, and keeps a picture of each stop.
// `npm run test:browsers -- webkit dark docs` chooses a browser, the dark scheme, and stops by a part of their name.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { isFile } from '../../src/node/base/paths.js';
import { serveFolder } from '../../src/node/host/serve-folder.js';
import { demoProject } from '../support/fixtures.js';
import { repository } from '../support/project.js';
import { verdictFiles } from '../support/verdict-project.js';
import { startFirefox } from './firefox.js';
import { scenarioStop, stops } from './tour.js';
import { visitorOf } from './visitor.js';
import { startWebKit } from './webkit.js';

const browsers = {
  firefox: { start: startFirefox, programs: ['firefox-esr', 'firefox'], debian: 'firefox-esr' },
  webkit: { start: startWebKit, programs: ['WebKitWebDriver'], debian: 'webkit2gtk-driver xvfb' },
};
const pictures = join(repository, '.tagbook', 'browsers');
const timeToPaint = 500;

const words = process.argv.slice(2);
const isDark = words.includes('dark');
const named = words.filter((word) => word in browsers);
const filters = words.filter((word) => word !== 'dark' && !named.includes(word));

async function buildSite() {
  const project = demoProject();
  project.write({
    'components/lab.ts': verdictFiles.element,
    'components/lab.stories.ts': verdictFiles.stories,
  });
  await project.succeed('build', '--out', 'dist');
  project.write({ 'dist/probe.js': readFileSync(new URL('probe.js', import.meta.url)) });
  for (const name of ['index', 'canvas', 'embed'])
    project.edit(`dist/${name}.html`, '<title>', '<script src="probe.js"></script><title>');
  const stories = JSON.parse(project.read('dist/catalog.json')).components.flatMap((each) => each.stories);
  const scenarios = stories.flatMap(({ id, scenarios: own = [] }) =>
    own.map((scenario) => [`scenario-${id}-${scenario.id}`, scenarioStop(id, scenario.id)]),
  );
  return {
    server: await serveFolder(project.path('dist'), 0),
    all: [...Object.entries(stops), ...scenarios],
  };
}

async function startRefusingProxy() {
  const proxy = createServer((_, response) => response.writeHead(403).end());
  proxy.on('connect', (_, socket) => socket.destroy());
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  return (proxy.address() as AddressInfo).port;
}

function fail(text) {
  console.log(`FAIL  ${text}`);
  process.exitCode = 1;
}

async function visit(visitor, name, stop) {
  const { driver } = visitor;
  try {
    await driver.resize(1440, 900);
    await stop(visitor);
    assert.deepEqual(await driver.evaluate('window.tourErrors ?? []'), []);
    console.log(`ok    ${name}`);
  } catch (error) {
    fail(`${name}\n${error.message}`);
  }
  await delay(timeToPaint);
  writeFileSync(join(pictures, `${name}.png`), await driver.screenshot());
}

const { server, all } = await buildSite();
const chosen = all.filter(([name]) => !filters.length || filters.some((filter) => name.includes(filter)));
const proxyPort = await startRefusingProxy();
if (!chosen.length) fail('No stop matches.');
mkdirSync(pictures, { recursive: true });
for (const browser of named.length ? named : Object.keys(browsers)) {
  const { start, programs, debian } = browsers[browser];
  const folders = process.env.PATH.split(delimiter);
  const program = programs.flatMap((name) => folders.map((folder) => join(folder, name))).find(isFile);
  if (!program) {
    fail(`${browser} is not installed. On Debian: apt-get install ${debian}`);
    continue;
  }
  const driver = await start({ program, proxyPort, isDark });
  console.log(driver.version);
  try {
    const visitor = visitorOf(driver, server.url);
    for (const [name, stop] of chosen)
      await visit(visitor, `${browser}${isDark ? '-dark' : ''}-${name}`, stop);
  } finally {
    await driver.close();
  }
}
console.log(`The pictures are in ${pictures}. Look at them.`);
process.exit();
