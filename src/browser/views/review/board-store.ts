import { parseBoard } from '../../../model/board-link.js';
import type { Board } from '../../../model/board.js';
import { arrivalsIn, mergeBoards, type Arrival } from '../../../model/merge-boards.js';
import { recall, recallKeys, remember } from '../../ui/storage.js';

/** Catalogs in different folders of one host share its storage. */
const prefix = `board:${new URL('.', document.baseURI).pathname}:`;

export function newId(): string {
  return [...crypto.getRandomValues(new Uint8Array(8))]
    .map((byte) => byte.toString(16).padStart(2, '0'))
    .join('');
}

/** A change must count as later than what it changes, whatever a colleague's clock said. */
export function touched<T extends { updated: number }>(item: T, changes: Partial<T>): T {
  return { ...item, ...changes, updated: Math.max(Date.now(), item.updated + 1) };
}

/** Boards in this browser. Every save is a merge, so that another tab's work is never written over. */
class BoardStore extends EventTarget {
  private readonly inMemory = new Map<string, Board>();
  private readonly newsInMemory = new Map<string, string>();
  /** The ids of boards that this page alone holds. */
  readonly unsaved = new Set<string>();

  constructor() {
    super();
    addEventListener('storage', () => this.dispatchEvent(new Event('change')));
    addEventListener('beforeunload', (event) => {
      if (this.unsaved.size) event.preventDefault();
    });
  }

  /** A stored board that cannot be read, as one from a newer Tagbook, is an `Error`, and is left as it is. */
  private stored(id: string): Board | Error | undefined {
    const text = recall(prefix + id);
    try {
      return text === undefined ? undefined : parseBoard(text);
    } catch (error) {
      return error as Error;
    }
  }

  problemWith(id: string): string | undefined {
    const stored = this.stored(id);
    if (stored instanceof Error)
      return `This browser's copy cannot be read, and is left as it is. ${stored.message}`;
    return this.unsaved.has(id)
      ? "This browser's storage is full or blocked, so the board will be gone when the page closes. Download it, or copy its link."
      : undefined;
  }

  get(id: string): Board | undefined {
    const stored = this.stored(id);
    const held = this.inMemory.get(id);
    if (!stored || stored instanceof Error) return held;
    return held ? mergeBoards(held, stored) : stored;
  }

  get all(): Board[] {
    const ids = new Set([...recallKeys(prefix), ...this.inMemory.keys()]);
    return [...ids].flatMap((id) => this.get(id) ?? []).sort((a, b) => b.updated - a.updated);
  }

  save(board: Board): void {
    const merged = mergeBoards(this.get(board.id) ?? board, board);
    const isStored =
      !(this.stored(board.id) instanceof Error) && remember(prefix + board.id, JSON.stringify(merged));
    this.inMemory.set(board.id, merged);
    if (isStored) this.unsaved.delete(board.id);
    else this.unsaved.add(board.id);
    this.dispatchEvent(new Event('change'));
  }

  /** Saves a colleague's copy into `mine`, and marks what it brings as new. */
  takeIn(mine: Board, theirs: Board): Arrival[] {
    const merged = mergeBoards(mine, theirs);
    const arrivals = arrivalsIn(mine, merged);
    this.setNews(mine.id, [...this.newsOf(mine.id), ...arrivals.map(({ key }) => key)]);
    this.save(merged);
    return arrivals;
  }

  /** The keys of what merges have brought and nobody here has marked as read. They are no part of the board. */
  newsOf(id: string): Set<string> {
    const text = this.newsInMemory.get(id) ?? recall(`news:${prefix}${id}`);
    return new Set(text ? text.split('\n') : []);
  }

  setNews(id: string, keys: string[]): void {
    const text = keys.join('\n');
    if (remember(`news:${prefix}${id}`, text || undefined)) this.newsInMemory.delete(id);
    else this.newsInMemory.set(id, text);
    this.dispatchEvent(new Event('change'));
  }

  create(title: string): Board {
    const board: Board = {
      format: 'tagbook-board',
      formatVersion: 2,
      id: newId(),
      title,
      updated: Date.now(),
      pins: [],
    };
    this.save(board);
    return board;
  }

  remove(id: string): void {
    remember(prefix + id, undefined);
    this.inMemory.delete(id);
    this.unsaved.delete(id);
    this.setNews(id, []);
  }
}

export const boards = new BoardStore();
