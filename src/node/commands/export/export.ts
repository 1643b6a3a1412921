import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pinsOf } from '../../../model/board.js';
import { inlinedSiteId } from '../../../model/inlined.js';
import { didYouMean, UserError } from '../../base/diagnostics.js';
import { isFile, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { writeAtomically } from '../../base/write-file.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type SourceFlags } from '../../project/project.js';
import { readBoardFile } from '../../read/stories/boards.js';
import { count, note } from '../shared/report.js';
import { exportFile } from './export-file.js';

export async function exportStories(
  ids: string[],
  flags: SourceFlags & { board?: string; out?: string },
): Promise<void> {
  const out = resolve(flags.out ?? 'tagbook-export.html');
  if (existsSync(out) && !(isFile(out) && readText(out).includes(`id="${inlinedSiteId}"`))) {
    throw new UserError({
      code: 'not-ours',
      file: out,
      message: 'This is not an earlier export, so it will not be overwritten.',
      remedy: 'Choose another file with --out.',
    });
  }
  const board = flags.board === undefined ? undefined : readBoardFile(resolve(flags.board));
  const generated = await new Pipeline(await loadProject(flags)).generate();
  const storiesById = new Map(
    generated.components.flatMap(({ id, stories }) => [
      [id, stories.map((story) => story.id)] as const,
      ...stories.map((story) => [story.id, [story.id]] as [string, string[]]),
    ]),
  );
  const unknown = ids
    .filter((id) => !storiesById.has(id))
    .map((id) => ({
      code: 'unknown-story',
      message: `There is no story or component "${id}".`,
      remedy: `${didYouMean(id, storiesById.keys())}A story's id is COMPONENT--NAME.`,
    }));
  if (unknown.length) throw new UserError(...unknown);
  // A pin whose story has gone is exported with its comments, and says so.
  const storyIds = [
    ...new Set(
      [...ids, ...(board ? pinsOf(board) : []).map(({ story }) => story)].flatMap(
        (id) => storiesById.get(id) ?? [],
      ),
    ),
  ];

  const { html, leftOut } = await exportFile(generated, storyIds, board);
  writeAtomically(out, html);
  if (leftOut.length)
    note(
      `warning [not-exported] These could not be included, and will be missing in the file:\n  ${leftOut.join('\n  ')}`,
    );
  console.log(
    `Wrote ${count(storyIds.length, 'story', 'stories')} to ${relativePath('.', out)} (${Math.round(Buffer.byteLength(html) / 1000)} kB)`,
  );
}
