// npm run bench -- [--components 500] [--runs 3] [--large 5000] [--only tagbook]
import { rmSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../src/node/host/browser.js';
import { elementSource, writeComponents, writeFiles } from './fixture.js';
import { measureDev, measureScale, measureSite } from './in-browser.js';
import { measureOverNetwork } from './over-network.js';
import { makeCold, runAll } from './processes.js';
import { atScale, comparison } from './tables.js';
import { storybookDriver, tagbookDriver, tagbookInPlaceOf, type Driver } from './tools.js';
import { median, type Sample } from './watched-page.js';

const { values: flags } = parseArgs({
  options: {
    components: { type: 'string', default: '500' },
    runs: { type: 'string', default: '3' },
    large: { type: 'string', default: '5000' },
    only: { type: 'string' },
  },
});
const scratch = join(tmpdir(), 'tagbook-bench');
const ownStories = tagbookDriver(join(scratch, 'tagbook'));
const storybook = flags.only ? undefined : storybookDriver(join(scratch, 'storybook'));
const sameProject = storybook && tagbookInPlaceOf(storybook);
const drivers = [ownStories, sameProject, storybook].filter((driver) => driver !== undefined);
const browser = await launchBrowser();

async function measureBuilds(driver: Driver): Promise<Sample> {
  makeCold(driver);
  const { milliseconds: coldBuild, memory } = await runAll(driver, driver.build);
  // One that the browser's measures do not wait for.
  writeFiles(driver.root, { 'src/c0/c0.ts': elementSource(0, `v${Date.now()}`) });
  return { coldBuild, memory, warmBuild: (await runAll(driver, driver.build)).milliseconds };
}

/** A Vite config makes the project's Vite Tagbook's host. Storybook runs on Vite with or without one. */
async function repaintUnderVite(driver: Driver): Promise<number> {
  writeFiles(driver.root, { 'vite.config.js': 'export default {};\n' });
  try {
    return (await measureDev(browser, driver)).repaint ?? NaN;
  } finally {
    rmSync(join(driver.root, 'vite.config.js'));
  }
}

async function measureAll(driver: Driver): Promise<Sample> {
  const sample = {
    ...(await measureBuilds(driver)),
    ...(await measureSite(browser, driver)),
    ...(await measureOverNetwork(browser, driver)),
    ...(await measureDev(browser, driver)),
  };
  if (driver === sameProject) sample.viteRepaint = await repaintUnderVite(driver);
  if (driver === storybook) sample.viteRepaint = sample.repaint ?? NaN;
  // Two tools share a project, and neither is to find the other's files.
  makeCold(driver);
  return sample;
}

const samples = new Map<Driver | undefined, Sample[]>(drivers.map((driver) => [driver, []]));
for (const driver of drivers) writeComponents(driver.root, driver.format, Number(flags.components));
for (let run = 1; run <= Number(flags.runs); run++) {
  for (const driver of drivers) {
    const sample = await measureAll(driver);
    const figures = Object.entries(sample).map(([name, value]) => `${name} ${value.toFixed(1)}`);
    console.error(`Run ${run}, ${driver.name}: ${figures.join(', ')}`);
    samples.get(driver)?.push(sample);
  }
}

function mediansOf(driver: Driver | undefined): Sample {
  const runs = samples.get(driver) ?? [];
  const names = Object.keys(runs[0] ?? {});
  return Object.fromEntries(names.map((name) => [name, median(runs.map((run) => run[name] ?? NaN))]));
}

console.log(
  `${flags.components} components, medians of ${flags.runs} runs, ${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`,
);
console.log(comparison(mediansOf(storybook), mediansOf(sameProject), mediansOf(ownStories)));

if (Number(flags.large)) {
  writeComponents(ownStories.root, 'tagbook', Number(flags.large));
  const large = {
    ...(await measureBuilds(ownStories)),
    ...(await measureSite(browser, ownStories)),
    ...(await measureScale(browser, ownStories)),
  };
  const growth = Number(flags.large) / Number(flags.components);
  console.log(atScale(`With ${flags.large} components, one run`, large, mediansOf(ownStories), growth));
}
await browser.close();
