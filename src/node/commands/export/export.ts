import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { pinsOf, type Board } from '../../../model/board.js';
import { inlinedSiteId } from '../../../model/inlined.js';
import { didYouMean, UserError } from '../../base/diagnostics.js';
import { isFile, relativePath } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import { writeAtomically } from '../../base/write-file.js';
import type { Generated } from '../../generate/generated.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type SourceFlags } from '../../project/project.js';
import { readBoardFile } from '../../read/stories/boards.js';
import { count, note } from '../shared/report.js';
import { exportFile } from './export-file.js';

function assertMayOverwrite(file: string): void {
  if (!existsSync(file)) return;
  if (isFile(file) && readText(file).includes(`id="${inlinedSiteId}"`)) return;
  throw new UserError({
    code: 'not-ours',
    file,
    message: 'This is not an earlier export, so it will not be overwritten.',
    remedy: 'Choose another file with --out.',
  });
}

/** The ids of the stories that each id stands for: a story's for itself, and a component's for all of its stories. */
function storiesByIdOf({ components }: Generated): Map<string, string[]> {
  const storiesById = new Map<string, string[]>();
  for (const component of components) {
    const storyIds = component.stories.map(({ id }) => id);
    storiesById.set(component.id, storyIds);
    for (const id of storyIds) storiesById.set(id, [id]);
  }
  return storiesById;
}

function chooseStories(generated: Generated, ids: string[], board: Board | undefined): string[] {
  const storiesById = storiesByIdOf(generated);
  const unknown = ids
    .filter((id) => !storiesById.has(id))
    .map((id) => ({
      code: 'unknown-story',
      message: `There is no story or component "${id}".`,
      remedy: `${didYouMean(id, storiesById.keys())}A story's id is COMPONENT--NAME.`,
    }));
  if (unknown.length) throw new UserError(...unknown);
  // A pin whose story has gone is no error: the board shows its comments, and says that the story is missing.
  const pinned = board ? pinsOf(board).map(({ story }) => story) : [];
  return [...new Set([...ids, ...pinned].flatMap((id) => storiesById.get(id) ?? []))];
}

export async function exportStories(
  ids: string[],
  flags: SourceFlags & { board?: string; out?: string },
): Promise<void> {
  const out = resolve(flags.out ?? 'tagbook-export.html');
  assertMayOverwrite(out);
  const board = flags.board === undefined ? undefined : readBoardFile(resolve(flags.board));
  const generated = await new Pipeline(await loadProject(flags)).generate();
  const storyIds = chooseStories(generated, ids, board);

  const { html, leftOut } = await exportFile(generated, storyIds, board);
  writeAtomically(out, html);
  if (leftOut.length) {
    const list = leftOut.join('\n  ');
    note(`warning [not-exported] These could not be included, and will be missing in the file:\n  ${list}`);
  }
  const stories = count(storyIds.length, 'story', 'stories');
  const kilobytes = Math.round(Buffer.byteLength(html) / 1000);
  console.log(`Wrote ${stories} to ${relativePath('.', out)} (${kilobytes} kB)`);
}
