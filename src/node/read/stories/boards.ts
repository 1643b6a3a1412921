import type { Board } from '../../../model/board.js';
import { mergeBoards } from '../../../model/merge-boards.js';
import { BoardError, readBoard } from '../../../model/read-board.js';
import { reportingTo, UserError, type OnErrors } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { readJson } from '../../base/read-json.js';
import { findFiles } from '../../project/find-files.js';
import type { Project } from '../../project/project.js';

export function readBoardFile(file: string): Board {
  const remedy = 'Download the board again from the catalog.';
  if (!isFile(file))
    throw new UserError({
      code: 'missing-file',
      file,
      message: 'The board does not exist.',
      remedy: 'Correct the path.',
    });
  try {
    return readBoard(readJson(file, remedy));
  } catch (error) {
    throw error instanceof BoardError
      ? new UserError({ code: 'invalid-board', file, message: error.message, remedy })
      : error;
  }
}

/** A browser numbers a second download of one name: `x.board (1).json`, `x.board(1).json` or `x.board-2.json`. */
const boardFiles = ['site/**/*.board.json', 'site/**/*.board[ (-]*.json'];

/** Two copies of one board are published as one. */
export function loadBoards(project: Project, onErrors: OnErrors): Board[] {
  const byId = new Map<string, Board>();
  for (const file of findFiles(project, {
    globs: project.config.boards,
    fallback: boardFiles,
  })) {
    const board = reportingTo(onErrors, () => readBoardFile(file));
    if (board) byId.set(board.id, mergeBoards(byId.get(board.id) ?? board, board));
  }
  return [...byId.values()];
}
