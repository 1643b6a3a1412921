// npm run bench -- [--components 500] [--runs 3] [--large 5000] [--only tagbook]
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchBrowser } from '../src/node/host/browser.js';
import { elementSource, writeComponents, writeFiles } from './fixture.js';
import { measureDev, measureScale, measureSite, median, type Sample } from './in-browser.js';
import { makeCold, runAll } from './processes.js';
import { storybookDriver, tagbookDriver, type Driver } from './tools.js';

const { values: flags } = parseArgs({
  options: {
    components: { type: 'string', default: '500' },
    runs: { type: 'string', default: '3' },
    large: { type: 'string', default: '5000' },
    only: { type: 'string' },
  },
});
const scratch = join(tmpdir(), 'tagbook-bench');
const tagbook = tagbookDriver(join(scratch, 'tagbook'));
const drivers = flags.only ? [tagbook] : [tagbook, storybookDriver(join(scratch, 'storybook'))];
const browser = await launchBrowser();

async function measureBuilds(driver: Driver): Promise<Sample> {
  makeCold(driver);
  const { milliseconds: coldBuild, memory } = await runAll(driver, driver.build);
  // One that the browser's measures do not open.
  writeFiles(driver.root, { 'src/c0/c0.ts': elementSource(0, `v${Date.now()}`) });
  return { coldBuild, memory, warmBuild: (await runAll(driver, driver.build)).milliseconds };
}

const samples = new Map<Driver, Sample[]>(drivers.map((driver) => [driver, []]));
for (const driver of drivers) writeComponents(driver.root, driver.tool, Number(flags.components));
for (let run = 1; run <= Number(flags.runs); run++) {
  for (const driver of drivers) {
    const sample = {
      ...(await measureBuilds(driver)),
      ...(await measureSite(browser, driver)),
      ...(await measureDev(browser, driver)),
    };
    console.error(
      `Run ${run}, ${driver.tool}: ${Object.entries(sample)
        .map(([name, value]) => `${name} ${value.toFixed(1)}`)
        .join(', ')}`,
    );
    samples.get(driver)?.push(sample);
  }
}
const [ours = {}, theirs = {}] = [...samples.values()].map((list): Sample =>
  Object.fromEntries(
    Object.keys(list[0] ?? {}).map((name) => [name, median(list.map((sample) => sample[name] ?? NaN))]),
  ),
);

const show = (value = NaN, unit = '×'): string =>
  Number.isNaN(value)
    ? ''
    : `${Number(value.toPrecision(unit === '×' ? 2 : 3))}${unit === '×' ? '' : ' '}${unit}`;
const time = (value = NaN): string => (value >= 1000 ? show(value / 1000, 's') : show(value, 'ms'));
const verdict = (value: number, target: number): string =>
  Number.isNaN(value) ? '' : value <= target ? 'met' : 'missed';
const ratio = (a = NaN, b = NaN): number => a / b;
const print = (rows: string[][]): void =>
  console.log(
    `${[rows[0] ?? [], rows[0]?.map(() => '---') ?? [], ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n')}\n`,
  );

function against(label: string, name: string, target: number, format = time): string[] {
  const share = ratio(ours[name], theirs[name]);
  return [label, format(ours[name]), format(theirs[name]), show(share), show(target), verdict(share, target)];
}

function rebuild(whose: string, coldBuild: number | undefined): string[] {
  const share = ratio(ours.warmBuild, coldBuild);
  const label = `Build after one file changed, to ${whose} cold build`;
  return [label, time(ours.warmBuild), time(theirs.warmBuild), show(share), show(0.3), verdict(share, 0.3)];
}

console.log(
  `${flags.components} components, medians of ${flags.runs} runs, ${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}\n`,
);
print([
  ['Measure', 'Tagbook', 'Storybook', 'Ratio', 'Target', ''],
  against('Cold build, analysis included', 'coldBuild', 0.5),
  rebuild("Storybook's", theirs.coldBuild),
  rebuild('its own', ours.coldBuild),
  against('Peak memory of the build', 'memory', 0.5, (value) => show(value, 'MiB')),
  [
    'Gzipped bytes to the first story',
    show(ours.kilobytes, 'kB'),
    show(theirs.kilobytes, 'kB'),
    show(ratio(ours.kilobytes, theirs.kilobytes)),
    '60 kB',
    verdict(ours.kilobytes ?? NaN, 60),
  ],
  against('Navigation to first story painted', 'firstStory', 0.25),
  against('Switch to another component', 'switching', 0.25),
  against('Knob change to DOM', 'knob', 0.5),
  against('Dev server, cold start to first story', 'devStart', 0.35),
  against('Save to repaint', 'repaint', 0.35),
]);

if (Number(flags.large)) {
  writeComponents(tagbook.root, 'tagbook', Number(flags.large));
  const large = {
    ...(await measureBuilds(tagbook)),
    ...(await measureSite(browser, tagbook)),
    ...(await measureScale(browser, tagbook)),
  };
  const growth = (label: string, name: string, value: string): string[] => [
    label,
    `${value}, ${show(ratio(large[name], ours[name]))}`,
    '11×',
    verdict(ratio(large[name], ours[name]), 11),
  ];
  print([
    [`With ${flags.large} components, one run`, 'Tagbook', 'Target', ''],
    growth('Cold build', 'coldBuild', time(large.coldBuild)),
    growth('Peak memory of the build', 'memory', show(large.memory, 'MiB')),
    [
      'Gzipped bytes to the first story',
      show(large.kilobytes, 'kB'),
      '150 kB',
      verdict(large.kilobytes ?? NaN, 150),
    ],
    ['Search', time(large.search), '50 ms', verdict(large.search ?? NaN, 50)],
    [
      'Script heap after 100, 200 and 300 stories',
      [large.heap100, large.heap200, large.heap300].map((value) => show(value, 'MiB')).join(', '),
      'bounded',
      '',
    ],
  ]);
}
await browser.close();
