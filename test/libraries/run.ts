// `npm run test:libraries [NAME…]`. docs/libraries.md explains the columns.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../../src/node/commands/shared/report.js';
import { repository, run } from '../support/project.js';
import { contentOf } from '../storybook-check/content.js';
import { writeContactSheets } from './contact-sheets.js';
import { judge } from './judge.js';
import {
  install,
  libraries,
  librariesFolder,
  libraryNamed,
  packageFlags,
  type Library,
} from './libraries.js';
import { openTags } from './open-tags.js';
import { declaredTypes, listedTags, tagsInCode } from './published.js';

/** Longer than the canvas waits between two looks at its element. */
const watchFor = 900;
const sheetsFolder = join(librariesFolder, 'sheets');

function shotOf({ tag, picture, status, isUtility }) {
  const remark = isUtility ? 'utility' : undefined;
  return { tag, picture, content: contentOf(picture), remark: status === 'ready' ? remark : 'error' };
}

async function measure(library: Library) {
  const root = install(library);
  const tagbook = async (...args: string[]) => {
    const cli = join(repository, 'bin/tagbook.js');
    const { code, stdout, stderr } = await run(
      process.execPath,
      [cli, ...args, ...packageFlags(library)],
      root,
    );
    if (code) throw new Error(stderr);
    return stdout;
  };
  await tagbook('build');
  const { elements } = JSON.parse(await tagbook('inspect', '--json'));
  const opened = await openTags(join(root, 'dist'), watchFor);

  const shots = opened.map(shotOf);
  await writeContactSheets(shots, sheetsFolder, library.name);
  const blank = shots.filter(({ content, remark }) => !content && !remark);

  const folders = library.packages.map((name) => join(root, 'node_modules', name));
  const listed = [...new Set([...listedTags(folders), ...opened.map(({ tag }) => tag)])];
  const defined = opened.filter(({ isDefined }) => isDefined).map(({ tag }) => tag);
  const others = listed.filter((tag) => !defined.includes(tag));
  const existing = [...defined, ...tagsInCode(folders, others)];
  const ready = opened.filter(({ status }) => status === 'ready');
  const declaredType = declaredTypes(
    folders,
    elements.flatMap(({ className }) => className ?? []),
  );
  const judged = ready.map((each) =>
    judge(
      each,
      elements.find(({ tag }) => tag === each.tag),
      declaredType,
    ),
  );
  const verdicts = judged.flatMap((each) => each.verdicts);
  const forbidden = judged.flatMap((each) => each.forbidden);
  // Taking a key out of an empty link changes nothing.
  const restless = opened.filter(({ changes }) => Object.values(changes).some((text) => text !== null));

  const threw = ready.filter(({ logged }) => logged);

  const faults = [
    ...threw.map(({ tag, logged }) => `${tag}: ready, and logs ${logged.split('\n')[0]}`),
    ...listed.filter((tag) => !existing.includes(tag)).map((tag) => `${tag}: listed, and in no script`),
    ...existing
      .filter((tag) => !ready.some((each) => each.tag === tag))
      .map(
        (tag) => `${tag}: ${opened.find((each) => each.tag === tag)?.error?.split('\n')[0] ?? 'not shown'}`,
      ),
    ...blank.map(({ tag }) => `${tag}: ready, and draws nothing`),
    ...verdicts.flatMap(({ id, verdict }) => (/^(fits|unjudged)$/.test(verdict) ? [] : `${id}: ${verdict}`)),
    ...forbidden.map((id) => `${id}: a knob for a private or getter-only member`),
    ...restless.map(({ tag, changes }) => `${tag}: changes its own link, ${JSON.stringify(changes)}`),
  ];
  for (const fault of faults) console.error(`  ${fault}`);
  return {
    listed: listed.length,
    exist: existing.length,
    defined: defined.length,
    ready: ready.length,
    threw: threw.length,
    draw: shots.filter(({ content }) => content).length,
    utilities: shots.filter(({ remark }) => remark === 'utility').length,
    blank: blank.length,
    args: verdicts.length,
    unjudged: verdicts.filter(({ verdict }) => verdict === 'unjudged').length,
    fit: verdicts.filter(({ verdict }) => verdict === 'fits').length,
    forbidden: forbidden.length,
    restless: restless.length,
  };
}

const names = process.argv.slice(2);
const rows = [];
mkdirSync(sheetsFolder, { recursive: true });
for (const library of names.length ? names.map(libraryNamed) : libraries) {
  console.error(`${library.name} ${library.version}…`);
  rows.push([library.name, await measure(library)]);
}
const keys = Object.keys(rows[0][1]);
const total = Object.fromEntries(keys.map((key) => [key, rows.reduce((sum, [, row]) => sum + row[key], 0)]));
const share = ({ fit, args, unjudged }) => fit / (args - unjudged);
console.log(
  table([
    ['library', ...keys, 'share'].map((title) => title.toUpperCase()),
    ...[...rows, ['all', total]].map(([name, row]) => [
      name,
      ...keys.map((key) => String(row[key])),
      `${(share(row) * 100).toFixed(1)}%`,
    ]),
  ]),
);

const missed = [
  total.ready < total.exist * 0.99 && '99% of the tags that exist are ready',
  total.draw < total.exist * 0.95 && '95% of the tags that exist draw',
  !(share(total) >= 0.97) && '97% of attribute-backed args have a fitting knob',
  total.forbidden && 'no knob is for a private or getter-only member',
  total.restless && 'no story changes its own link',
].filter(Boolean);
console.error(`The contact sheets are in ${sheetsFolder}.`);
for (const target of missed) console.error(`Missed: ${target}.`);
process.exitCode = missed.length ? 1 : 0;
