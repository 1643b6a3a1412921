import {
  compareIds,
  isRemoved,
  messagesOf,
  type Board,
  type BoardComment,
  type Message,
  type Pin,
} from './board.js';

/** The same for equal values, whatever the order of their keys. */
function textOf(value: object): string {
  return JSON.stringify(value, (_, each: unknown) => {
    const isPlain = !!each && typeof each === 'object' && !Array.isArray(each);
    return isPlain ? Object.fromEntries(Object.entries(each).sort(([a], [b]) => (a < b ? -1 : 1))) : each;
  });
}

/** The later of two copies. A tie goes the same way on every machine. */
function later<T extends object>(a: T, b: T, timeOf: (copy: T) => number): T {
  if (timeOf(a) !== timeOf(b)) return timeOf(a) > timeOf(b) ? a : b;
  return textOf(a) >= textOf(b) ? a : b;
}

function lastUpdated<T extends { updated: number }>(a: T, b: T): T {
  return later(a, b, ({ updated }) => updated);
}

function lastEdited<T extends Message>(a: T, b: T): T {
  return later(a, b, ({ edited = -1 }) => edited);
}

function union<T extends { id: string }>(items: T[], merge: (a: T, b: T) => T): T[] {
  const byId = new Map<string, T>();
  for (const item of items) byId.set(item.id, merge(byId.get(item.id) ?? item, item));
  return [...byId.values()].sort(compareIds);
}

/** The text and the resolved mark have a time each, so that one person's edit survives another's resolving. */
function mergeComments(a: BoardComment, b: BoardComment): BoardComment {
  const wording = (comment: BoardComment): BoardComment => ({
    ...comment,
    resolved: false,
    updated: 0,
    replies: [],
  });
  return {
    ...lastEdited(wording(a), wording(b)),
    ...lastUpdated(
      { resolved: a.resolved, updated: a.updated },
      { resolved: b.resolved, updated: b.updated },
    ),
    replies: union([...a.replies, ...b.replies], lastEdited),
  };
}

function mergePins(a: Pin, b: Pin): Pin {
  const bare = (pin: Pin): Pin => ({ ...pin, comments: [], verdicts: [] });
  return {
    ...lastUpdated(bare(a), bare(b)),
    comments: union([...a.comments, ...b.comments], mergeComments),
    verdicts: union([...a.verdicts, ...b.verdicts], lastUpdated),
  };
}

/** Every pin, message and verdict of both. Where both have changed the same thing, the later change wins. */
export function mergeBoards(mine: Board, theirs: Board): Board {
  const bare = (board: Board): Board => ({ ...board, pins: [] });
  return {
    ...(mine.id === theirs.id ? lastUpdated(bare(mine), bare(theirs)) : mine),
    pins: union([...mine.pins, ...theirs.pins], mergePins),
  };
}

/** Something that a merge has brought. */
export interface Arrival {
  kind: 'pin' | 'comment' | 'reply' | 'verdict' | 'edit' | 'resolved mark' | 'change to a pin';
  /** The id of the pin or message, or `verdictKey`. */
  key: string;
}

export function verdictKey(pin: Pin, verdictId: string): string {
  return `${pin.id}/${verdictId}`;
}

function arrivalsInPin(old: Pin | undefined, pin: Pin): Arrival[] {
  const arrivals: Arrival[] = [];
  if (!old && !isRemoved(pin)) arrivals.push({ kind: 'pin', key: pin.id });
  if (old && old.updated !== pin.updated) arrivals.push({ kind: 'change to a pin', key: pin.id });
  const known = new Map((old ? messagesOf(old) : []).map((message) => [message.id, message]));
  for (const message of messagesOf(pin)) {
    const before = known.get(message.id);
    const key = message.id;
    if (!before) arrivals.push({ kind: 'replies' in message ? 'comment' : 'reply', key });
    else if (before.text !== message.text) arrivals.push({ kind: 'edit', key });
    else if ((before as BoardComment).resolved !== (message as BoardComment).resolved)
      arrivals.push({ kind: 'resolved mark', key });
  }
  for (const { id, decision } of pin.verdicts) {
    const before = old?.verdicts.find((verdict) => verdict.id === id)?.decision ?? 'open';
    if (before !== decision) arrivals.push({ kind: 'verdict', key: verdictKey(pin, id) });
  }
  return arrivals;
}

export function arrivalsIn(before: Board, after: Board): Arrival[] {
  const olds = new Map(before.pins.map((pin) => [pin.id, pin]));
  return after.pins.flatMap((pin) => arrivalsInPin(olds.get(pin.id), pin));
}

const plurals: Record<Arrival['kind'], string> = {
  pin: 'pins',
  comment: 'comments',
  reply: 'replies',
  verdict: 'verdicts',
  edit: 'edits',
  'resolved mark': 'resolved marks',
  'change to a pin': 'changes to pins',
};

export function describeArrivals(arrivals: Arrival[]): string {
  const parts = Object.entries(plurals).flatMap(([kind, plural]) => {
    const { length } = arrivals.filter((arrival) => arrival.kind === kind);
    return length ? `${length} ${length === 1 ? kind : plural}` : [];
  });
  return parts.length ? `The merge brought ${parts.join(', ')}.` : 'The merge brought nothing new.';
}
