import type { Params } from './route.js';

/** A comment or a reply. */
export interface Message {
  id: string;
  text: string;
  author: string;
  /** The id of the browser that it was written in, which may edit it. */
  writer?: string;
  /** Milliseconds since the epoch. */
  created: number;
  /** When the text last changed. */
  edited?: number;
}

/** One of the elements around a comment's point. */
export interface AnchorStep {
  /** What it is known by, such as `tag=button`, `part=confirm` and `text=Yes`. */
  traits: string[];
  /** Which it is of the elements that share as much. */
  index: number;
  /** Fractions of the element's box. */
  x: number;
  y: number;
}

/** Where a comment points. */
export interface Spot {
  /** Fractions of the story's box, or pixels from it where it has no size. They serve when the anchor does not. */
  x: number;
  y: number;
  /** From the outermost element in. */
  anchor?: AnchorStep[];
}

export interface BoardComment extends Message, Spot {
  /** The story's state, if the writer had taken it away from the pin's. */
  params?: Params;
  resolved: boolean;
  /** When `resolved` last changed. */
  updated: number;
  replies: Message[];
}

export const decisions = ['approved', 'sent-back', 'open'] as const;
export type Decision = (typeof decisions)[number];

/** Each person has one, so that nobody's is written over by another's. */
export interface PinVerdict {
  /** The id of the browser that it was given in. */
  id: string;
  author: string;
  decision: Decision;
  updated: number;
}

export interface Pin {
  id: string;
  story: string;
  params: Params;
  title: string;
  order: number;
  /** It takes a whole row of the board. */
  wide?: boolean;
  /** Present once it has been removed: how many messages it had then. A later one brings it back. */
  removedWith?: number;
  updated: number;
  comments: BoardComment[];
  verdicts: PinVerdict[];
}

export interface Board {
  format: 'tagbook-board';
  formatVersion: 2;
  id: string;
  title: string;
  updated: number;
  pins: Pin[];
}

export function compareIds({ id: a }: { id: string }, { id: b }: { id: string }): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

export function oldestFirst<T extends Message>(messages: T[]): T[] {
  return [...messages].sort((a, b) => a.created - b.created || compareIds(a, b));
}

export function messagesOf({ comments }: Pin): Message[] {
  return comments.flatMap((comment) => [comment, ...comment.replies]);
}

export function isRemoved(pin: Pin): boolean {
  return pin.removedWith !== undefined && messagesOf(pin).length <= pin.removedWith;
}

export function pinsOf(board: Board): Pin[] {
  return board.pins.filter((pin) => !isRemoved(pin)).sort((a, b) => a.order - b.order || compareIds(a, b));
}

/** Comments are numbered through the whole board in the order they were made, so moving a pin renumbers none. */
export function commentNumbers(board: Board): Map<string, number> {
  const all = oldestFirst(board.pins.flatMap(({ comments }) => comments));
  return new Map(all.map(({ id }, index) => [id, index + 1]));
}

/** A pin is approved once somebody approves it and nobody sends it back. */
export function decisionOn({ verdicts }: Pin): Decision {
  const given = new Set(verdicts.map(({ decision }) => decision));
  if (given.has('sent-back')) return 'sent-back';
  return given.has('approved') ? 'approved' : 'open';
}

/** Such as `2 approved, 1 sent back, 0 open`. */
export function tallyOf(board: Board): string {
  const all = pinsOf(board).map(decisionOn);
  const counted = (decision: Decision): string =>
    `${all.filter((each) => each === decision).length} ${decision.replace('-', ' ')}`;
  return decisions.map(counted).join(', ');
}

/** Such as `Approved by Ada`, for each person who has decided. */
export function verdictLines({ verdicts }: Pin): { verdict: PinVerdict; text: string }[] {
  return verdicts
    .filter(({ decision }) => decision !== 'open')
    .map((verdict) => {
      const verb = verdict.decision === 'approved' ? 'Approved' : 'Sent back';
      return { verdict, text: verdict.author ? `${verb} by ${verdict.author}` : verb };
    });
}
