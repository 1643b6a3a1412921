import { basename, join, resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import { isFile } from '../../src/node/base/paths.js';
import { repository } from '../support/project.js';

export interface Options {
  folder: string;
  out: string;
  storybookSite?: string;
  tagbookSite?: string;
  only?: string;
  sample?: number;
  againFailed?: boolean;
}

/** `npm run` changes the working folder, and keeps the one it was called from in INIT_CWD. */
const toPath = (value: string): string => resolve(process.env.INIT_CWD ?? '.', value);

function toCount(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number above zero.');
  return Number(value);
}

function toStorybookSite(value: string): string {
  const site = toPath(value);
  if (!isFile(join(site, 'index.json'))) throw new InvalidArgumentError('It holds no index.json.');
  return site;
}

export function readOptions(): Options {
  const command = new Command('npm run test:storybook --')
    .description("Compares a project's Storybook with Tagbook's catalog of the same files.")
    .argument('<folder>', 'the project, installed and ready for `storybook build`', toPath)
    .option('--out <dir>', 'where pictures and results are kept', toPath)
    .option('--storybook-site <dir>', 'a finished Storybook build', toStorybookSite)
    .option('--tagbook-site <dir>', 'a finished Tagbook build', toPath)
    .option('--only <substring>', 'open only the stories whose id holds this')
    .option('--sample <n>', 'open only this many stories, spread over the index', toCount)
    .option('--again-failed', "keep Tagbook's pictures that matched last time")
    .parse();
  const [folder] = command.processedArgs;
  const out = join(repository, 'node_modules/.cache/storybook-check', basename(folder));
  return { folder, out, ...command.opts() };
}
