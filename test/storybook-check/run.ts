// `npm run test:storybook -- FOLDER` compares a project's Storybook with Tagbook's catalog of it. `--help` lists the options.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../src/node/host/browser.js';
import { buildStorybook, buildTagbook } from './build.js';
import { writeContactSheets } from './contact-sheets.js';
import { countBytes } from './count-bytes.js';
import { judge } from './judge.js';
import { readOptions } from './options.js';
import { ShotFolder } from './shot-folder.js';
import { compareIds, idsOf, readIndex, spread } from './story-index.js';
import { hasPassed, summaryOf, type Result } from './summary.js';
import { takeShots } from './take-shots.js';

const { folder, out, storybookSite, tagbookSite, only = '', sample, againFailed } = readOptions();
mkdirSync(out, { recursive: true });

const storybook = storybookSite
  ? { folder: storybookSite }
  : await buildStorybook(folder, join(out, 'storybook-site'));
const tagbook = tagbookSite ? { folder: tagbookSite } : await buildTagbook(folder, join(out, 'tagbook-site'));

const theirIndex = readIndex(storybook.folder);
const ourIndex = readIndex(tagbook.folder);
const theirIds = idsOf(theirIndex, 'story');
const ourIds = new Set(idsOf(ourIndex, 'story'));
const wanted = theirIds.filter((id) => id.includes(only));
const chosen = spread(wanted, sample);
if (!chosen.length) throw new Error(`Storybook has no story${only && ` whose id holds "${only}"`}.`);

const shots = {
  storybook: new ShotFolder(join(out, 'storybook-shots')),
  tagbook: new ShotFolder(join(out, 'tagbook-shots')),
};
// iframe.html names its scripts by their hashes, so it changes when any story's code does.
shots.storybook.dependOn(['index.json', 'iframe.html'].map((name) => join(storybook.folder, name)));
const judgeStory = (id: string) =>
  judge(id, shots.storybook.read(id), ourIds.has(id) ? shots.tagbook.read(id) : undefined);

const browser = await launchBrowser();
try {
  const uncached = chosen.filter((id) => !shots.storybook.read(id)?.picture);
  console.error(`Opening ${uncached.length} stories in Storybook…`);
  await takeShots(browser, storybook.folder, uncached, shots.storybook);

  const isKept = (id: string) => againFailed && judgeStory(id).verdict === 'matches';
  const due = chosen.filter((id) => ourIds.has(id) && !isKept(id));
  console.error(`Opening ${due.length} stories in Tagbook…`);
  await takeShots(browser, tagbook.folder, due, shots.tagbook);

  const [first] = theirIds;
  const theirBytes = await countBytes(browser, storybook.folder, first);
  const ourBytes = ourIds.has(first) ? await countBytes(browser, tagbook.folder, first) : {};

  const result: Result = {
    storybook: { ...storybook, ...theirBytes },
    tagbook: { ...tagbook, ...ourBytes },
    ids: {
      stories: compareIds(theirIndex, ourIndex, 'story'),
      docs: compareIds(theirIndex, ourIndex, 'docs'),
    },
    stories: chosen.map(judgeStory),
  };
  writeFileSync(join(out, 'result.json'), `${JSON.stringify(result, null, 2)}\n`);
  await writeContactSheets(browser, result.stories, shots, join(out, 'sheets'));
  console.log(`${summaryOf(result)}\n\nresult.json and sheets/ are in ${out}.`);
  process.exitCode = hasPassed(result) ? 0 : 1;
} finally {
  await browser.close();
}
