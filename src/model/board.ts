import { formatRoute, type Params } from './route.js';

/** Only `resolved` changes after a comment is made, so merging two copies never loses text. */
export interface BoardComment {
  id: string;
  /** Fractions of the story's box. */
  x: number;
  y: number;
  text: string;
  author: string;
  /** Milliseconds since the epoch. */
  created: number;
  resolved: boolean;
  updated: number;
}

export interface Pin {
  id: string;
  story: string;
  params: Params;
  title: string;
  order: number;
  /** Present once it has been removed: how many comments it had then. A later comment brings it back. */
  removedWith?: number;
  updated: number;
  comments: BoardComment[];
}

export interface Board {
  format: 'tagbook-board';
  formatVersion: 1;
  id: string;
  title: string;
  updated: number;
  pins: Pin[];
}

/** A board that cannot be read. The message is for the person who tried. */
export class BoardError extends Error {}

function compare(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null ? 'null' : typeof value;
}

/** Returns a reader of one object's fields. Each field must have the type of the `sample` that it is asked for with. */
function fieldsOf(value: unknown, path: string): <T>(name: string, sample: T) => T {
  if (kindOf(value) !== 'object') throw new BoardError(`The board is damaged: ${path} is not an object.`);
  return <T>(name: string, sample: T): T => {
    const field: unknown = Reflect.get(value as object, name);
    if (kindOf(field) === kindOf(sample) && (typeof field !== 'number' || Number.isFinite(field)))
      return field as T;
    throw new BoardError(
      `The board is damaged: "${name}" of ${path} should be of the type ${kindOf(sample)}.`,
    );
  };
}

function readComment(value: unknown, path: string): BoardComment {
  const field = fieldsOf(value, path);
  return {
    id: field('id', ''),
    x: field('x', 0),
    y: field('y', 0),
    text: field('text', ''),
    author: field('author', ''),
    created: field('created', 0),
    resolved: field('resolved', false),
    updated: field('updated', 0),
  };
}

function readPin(value: unknown, path: string): Pin {
  const field = fieldsOf(value, path);
  const params = field<object>('params', {});
  const param = fieldsOf(params, `the params of ${path}`);
  return {
    id: field('id', ''),
    story: field('story', ''),
    params: Object.fromEntries(Object.keys(params).map((key) => [key, param(key, '')])),
    title: field('title', ''),
    order: field('order', 0),
    ...((value as Pin).removedWith !== undefined && { removedWith: field('removedWith', 0) }),
    updated: field('updated', 0),
    comments: field<unknown[]>('comments', []).map((comment, index) =>
      readComment(comment, `comment ${index + 1} of ${path}`),
    ),
  };
}

export function readBoard(value: unknown): Board {
  const { format, formatVersion } = (value ?? {}) as Record<string, unknown>;
  if (format !== 'tagbook-board') throw new BoardError('This is not a Tagbook review board.');
  if (formatVersion !== 1)
    throw new BoardError(
      'The board was made by a newer Tagbook. Open it in a catalog that was built with that.',
    );
  const field = fieldsOf(value, 'the board');
  const pins = field<unknown[]>('pins', []).map((pin, index) => readPin(pin, `pin ${index + 1}`));
  if (!field('id', '')) throw new BoardError('The board is damaged: it has no id.');
  return {
    format,
    formatVersion,
    id: field('id', ''),
    title: field('title', ''),
    updated: field('updated', 0),
    pins,
  };
}

/** The later of two copies. A tie goes the same way on every machine. */
function later<T extends { updated: number }>(a: T, b: T): T {
  const plain = (each: T): string => JSON.stringify({ ...each, comments: undefined, pins: undefined });
  if (a.updated !== b.updated) return a.updated > b.updated ? a : b;
  return plain(a) >= plain(b) ? a : b;
}

function union<T extends { id: string }>(items: T[], merge: (a: T, b: T) => T): T[] {
  const byId = new Map<string, T>();
  for (const item of items) byId.set(item.id, merge(byId.get(item.id) ?? item, item));
  return [...byId.values()].sort((a, b) => compare(a.id, b.id));
}

/** Every pin and comment of both. Where both have changed the same thing, the later change wins. */
export function mergeBoards(mine: Board, theirs: Board): Board {
  const pins = union([...mine.pins, ...theirs.pins], (a, b) => ({
    ...later(a, b),
    comments: union([...a.comments, ...b.comments], later),
  }));
  return { ...(mine.id === theirs.id ? later(mine, theirs) : mine), pins };
}

export function isRemoved({ removedWith, comments }: Pin): boolean {
  return removedWith !== undefined && comments.length <= removedWith;
}

export function pinsOf(board: Board): Pin[] {
  return board.pins.filter((pin) => !isRemoved(pin)).sort((a, b) => a.order - b.order || compare(a.id, b.id));
}

/** Comments are numbered through the whole board in the order they were made, so moving a pin renumbers none. */
export function commentNumbers(board: Board): Map<string, number> {
  const all = board.pins
    .flatMap(({ comments }) => comments)
    .sort((a, b) => a.created - b.created || compare(a.id, b.id));
  return new Map(all.map(({ id }, index) => [id, index + 1]));
}

/** Text that stays text where Markdown is rendered, and mentions nobody. */
export function escapeMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>#|~!&@$]/g, '\\$&').replace(/\s*\n\s*/g, ' ');
}

export function markdownLink(text: string, url: string): string {
  return `[${escapeMarkdown(text)}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})`;
}

function commentMarkdown({ resolved, author, text }: BoardComment, number: number): string {
  const byline = author ? `${escapeMarkdown(author)}: ` : '';
  return `- [${resolved ? 'x' : ' '}] **${number}** ${byline}${escapeMarkdown(text)}`;
}

export function boardMarkdown(board: Board, catalogUrl: string): string {
  const numbers = commentNumbers(board);
  const numberOf = ({ id }: BoardComment): number => numbers.get(id) ?? 0;
  const blocks = [`## ${escapeMarkdown(board.title)}`];
  for (const { title, story, params, comments } of pinsOf(board)) {
    const url = catalogUrl + formatRoute({ view: 'story', id: story, params });
    const lines = [...comments]
      .sort((a, b) => numberOf(a) - numberOf(b))
      .map((comment) => commentMarkdown(comment, numberOf(comment)));
    blocks.push(`### ${markdownLink(title, url)}`);
    if (lines.length) blocks.push(lines.join('\n'));
  }
  return `${blocks.join('\n\n')}\n`;
}
