import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { isFolder, isInside, relativePath } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { isTagbookSite } from '../../base/site-marker.js';
import type { Project } from '../../project/project.js';
import { apiFile, apiOf, type Api } from '../../site/api.js';
import { assertMayReplace, writeSite } from '../../site/write-site.js';
import { note } from '../shared/report.js';
import { compareApis } from './compare-api.js';
import { diffFiles, summaryMarkdown } from './diff-report.js';

/** By itself: the config of the folder that the command runs in has no say about another version's manifest. */
async function apiOfManifest(file: string): Promise<Api> {
  const { loadElements } = await import('../../read/manifest/load-elements.js');
  const { makeReaders } = await import('../../read/readers.js');
  const [root, cacheFolder] = [dirname(file), mkdtempSync(join(tmpdir(), 'tagbook-diff-'))];
  const project: Project = {
    ...{ root, base: root, cacheFolder, out: cacheFolder, config: {}, configFiles: [], title: '' },
    ...{ analysesSources: false, aliases: [], packages: [], manifests: [file], isNarrowed: true },
  };
  try {
    return apiOf((await loadElements(project, makeReaders(project))).elements);
  } finally {
    rmSync(cacheFolder, { recursive: true, force: true });
  }
}

async function apiAt(path: string): Promise<Api> {
  if (!isFolder(path)) return apiOfManifest(path);
  const remedy = 'Name a folder that `tagbook build` wrote, or a custom-elements.json.';
  if (!isTagbookSite(path))
    throw new UserError({ code: 'no-site', file: path, message: 'There is no built site here.', remedy });
  const api = readJson(join(path, apiFile), 'Build the site again.') as Api | null;
  if (api?.formatVersion === 1) return api;
  throw new UserError({
    code: 'no-site',
    file: path,
    message: 'The site was built by a newer Tagbook.',
    remedy: 'Run that version.',
  });
}

export async function diff(
  before: string,
  after: string,
  flags: { out?: string; visual: boolean; strict?: boolean },
): Promise<void> {
  const [oldPath, newPath, out] = [resolve(before), resolve(after), resolve(flags.out ?? 'tagbook-diff')];
  assertMayReplace(out, process.cwd(), 'diffReport');
  if ([oldPath, newPath].some((path) => isInside(out, path) || isInside(path, out))) {
    throw new UserError({
      code: 'foreign-output',
      file: out,
      message: 'The report would be inside what it compares, or hold it.',
      remedy: 'Choose another folder with --out.',
    });
  }
  const api = compareApis(await apiAt(oldPath), await apiAt(newPath));
  const showProgress = (done: number, total: number): unknown =>
    (done % 10 === 0 || done === total) && note(`Compared ${done} of ${total} stories`);
  const hasPictures = flags.visual && isFolder(oldPath) && isFolder(newPath);
  const stories = hasPictures
    ? await (await import('./compare-stories.js')).compareStories(oldPath, newPath, showProgress)
    : undefined;

  writeSite(out, diffFiles({ api, stories }, oldPath, newPath), 'diffReport');
  note(`The report is ${relativePath('.', join(out, 'index.html'))}`);
  process.stdout.write(summaryMarkdown({ api, stories }));
  const isAny = api.length > 0 || !!stories?.length;
  if (flags.strict ? isAny : api.some(({ breaking }) => breaking)) process.exitCode = 1;
}
