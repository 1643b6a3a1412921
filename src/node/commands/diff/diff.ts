import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../../base/diagnostics.js';
import { compareText, isFolder, isInside, relativePath } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { isTagbookSite } from '../../base/site-marker.js';
import type { Project } from '../../project/project.js';
import { apiFile, apiOf, type Api } from '../../site/api.js';
import { assertMayReplace, writeSite } from '../../site/write-site.js';
import { note } from '../shared/report.js';
import { compareApis } from './compare-api.js';
import { compareInsides } from './compare-insides.js';
import { diffFiles } from './diff-report.js';
import { skippedSentence, summaryMarkdown, type Differences } from './diff-summary.js';

interface DiffFlags {
  out?: string;
  visual: boolean;
  all?: boolean;
  strict?: boolean;
}

const storiesPerProgressLine = 10;

/** Reads a manifest with no config: that of the current folder may not suit another version. */
async function apiOfManifest(file: string): Promise<Api> {
  const { loadElements } = await import('../../read/manifest/load-elements.js');
  const { makeReaders } = await import('../../read/readers.js');
  const root = dirname(file);
  const cacheFolder = mkdtempSync(join(tmpdir(), 'tagbook-diff-'));
  const project: Project = {
    root,
    base: root,
    cacheFolder,
    out: cacheFolder,
    config: {},
    configFiles: [],
    title: '',
    analysesSources: false,
    aliases: [],
    packages: [],
    manifests: [file],
    isNarrowed: true,
    warnings: [],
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

function noteProgress(done: number, total: number): void {
  if (done % storiesPerProgressLine === 0 || done === total) note(`Compared ${done} of ${total} stories`);
}

function apiDifferences(old: Api, current: Api): Differences {
  const api = compareApis(old, current);
  if (!old.hasTypes || !current.hasTypes) {
    const reason = 'The insides of types, which a site of an earlier Tagbook does not record.';
    return { api, notCompared: [reason] };
  }
  api.push(...compareInsides(old, current));
  return { api: api.sort((a, b) => compareText(a.tag, b.tag)), notCompared: [] };
}

/** Only for two sites is the browser's library loaded. */
async function differencesOf(oldPath: string, newPath: string, flags: DiffFlags): Promise<Differences> {
  const { api, notCompared } = apiDifferences(await apiAt(oldPath), await apiAt(newPath));
  if (!flags.visual || !isFolder(oldPath) || !isFolder(newPath))
    return { api, notCompared: [...notCompared, 'How the stories look and act.'] };
  const { compareStories } = await import('./compare-stories.js');
  const stories = await compareStories(oldPath, newPath, { all: flags.all, onProgress: noteProgress });
  return {
    api,
    stories: stories.changes,
    skipped: stories.skipped,
    notCompared: [...notCompared, ...stories.notCompared],
  };
}

export async function diff(before: string, after: string, flags: DiffFlags): Promise<void> {
  const oldPath = resolve(before);
  const newPath = resolve(after);
  const out = resolve(flags.out ?? 'tagbook-diff');
  assertMayReplace(out, process.cwd(), 'diffReport');
  if ([oldPath, newPath].some((path) => isInside(out, path) || isInside(path, out))) {
    throw new UserError({
      code: 'foreign-output',
      file: out,
      message: 'The report would be inside what it compares, or hold it.',
      remedy: 'Choose another folder with --out.',
    });
  }
  const differences = await differencesOf(oldPath, newPath, flags);
  const { api, stories, skipped } = differences;

  writeSite(out, diffFiles(differences, oldPath, newPath), 'diffReport');
  if (skipped) note(skippedSentence(differences));
  note(`The report is ${relativePath('.', join(out, 'index.html'))}`);
  process.stdout.write(summaryMarkdown(differences));
  const hasChanges = api.length > 0 || !!stories?.length;
  const isBreaking = api.some(({ breaking }) => breaking);
  if (isBreaking || (flags.strict && hasChanges)) process.exitCode = 1;
}
