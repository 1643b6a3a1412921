// Checks a board that came from a file, a link or storage. Version 1 lacks only keys that have an empty default.
import {
  decisions,
  type AnchorStep,
  type Board,
  type BoardComment,
  type Message,
  type Pin,
  type PinVerdict,
} from './board.js';
import type { Params } from './route.js';

/** A board that cannot be read. The message is for the person who tried. */
export class BoardError extends Error {}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null ? 'null' : typeof value;
}

function damaged(reason: string): never {
  throw new BoardError(`The board is damaged: ${reason}.`);
}

/** Reads the fields of one object. Each must have the type of the `sample` that it is asked for with. */
class Fields {
  constructor(
    private readonly value: unknown,
    readonly path: string,
  ) {
    if (kindOf(value) !== 'object') damaged(`${path} is not an object`);
  }

  has(name: string): boolean {
    return Reflect.get(this.value as object, name) !== undefined;
  }

  get<T>(name: string, sample: T): T {
    const field: unknown = Reflect.get(this.value as object, name);
    const fits = kindOf(field) === kindOf(sample) && (typeof field !== 'number' || Number.isFinite(field));
    return fits ? (field as T) : damaged(`"${name}" of ${this.path} should be of the type ${kindOf(sample)}`);
  }

  /** To be spread into the result, which then has the key only if the source has. */
  optional<Name extends string, T>(name: Name, sample: T): Partial<Record<Name, T>> {
    return this.has(name) ? ({ [name]: this.get(name, sample) } as Record<Name, T>) : {};
  }

  /** `noun` names an item in an error. */
  list<T>(name: string, noun: string, read: (fields: Fields) => T): T[] {
    const owner = this.path === 'the board' ? '' : ` of ${this.path}`;
    return this.get<unknown[]>(name, []).map((item, index) =>
      read(new Fields(item, `${noun} ${index + 1}${owner}`)),
    );
  }
}

function readParams(owner: Fields): Params {
  const params = owner.get<object>('params', {});
  const fields = new Fields(params, `the params of ${owner.path}`);
  return Object.fromEntries(Object.keys(params).map((key) => [key, fields.get(key, '')]));
}

function readMessage(fields: Fields): Message {
  return {
    id: fields.get('id', ''),
    text: fields.get('text', ''),
    author: fields.get('author', ''),
    ...fields.optional('writer', ''),
    created: fields.get('created', 0),
    ...fields.optional('edited', 0),
  };
}

function readAnchorStep(fields: Fields): AnchorStep {
  const traits = fields.get<unknown[]>('traits', []);
  if (!traits.every((trait) => typeof trait === 'string')) damaged(`a trait of ${fields.path} is not text`);
  return { traits, index: fields.get('index', 0), x: fields.get('x', 0), y: fields.get('y', 0) };
}

function readComment(fields: Fields): BoardComment {
  return {
    ...readMessage(fields),
    x: fields.get('x', 0),
    y: fields.get('y', 0),
    ...(fields.has('anchor') && { anchor: fields.list('anchor', 'anchor step', readAnchorStep) }),
    ...(fields.has('params') && { params: readParams(fields) }),
    resolved: fields.get('resolved', false),
    updated: fields.get('updated', 0),
    replies: fields.has('replies') ? fields.list('replies', 'reply', readMessage) : [],
  };
}

function readVerdict(fields: Fields): PinVerdict {
  const decision = decisions.find((each) => each === fields.get<string>('decision', ''));
  return {
    id: fields.get('id', ''),
    author: fields.get('author', ''),
    decision: decision ?? damaged(`"decision" of ${fields.path} should be one of ${decisions.join(', ')}`),
    updated: fields.get('updated', 0),
  };
}

function readPin(fields: Fields): Pin {
  return {
    id: fields.get('id', ''),
    story: fields.get('story', ''),
    params: readParams(fields),
    title: fields.get('title', ''),
    order: fields.get('order', 0),
    ...fields.optional('wide', false),
    ...fields.optional('removedWith', 0),
    updated: fields.get('updated', 0),
    comments: fields.list('comments', 'comment', readComment),
    verdicts: fields.has('verdicts') ? fields.list('verdicts', 'verdict', readVerdict) : [],
  };
}

export function readBoard(value: unknown): Board {
  const { format, formatVersion } = (value ?? {}) as Record<string, unknown>;
  if (format !== 'tagbook-board') throw new BoardError('This is not a Tagbook review board.');
  if (typeof formatVersion !== 'number')
    throw new BoardError('The board is damaged: its "formatVersion" should be of the type number.');
  if (formatVersion !== 1 && formatVersion !== 2)
    throw new BoardError(
      'The board was made by a newer Tagbook. Open it in a catalog that was built with that.',
    );
  const fields = new Fields(value, 'the board');
  const pins = fields.list('pins', 'pin', readPin);
  return {
    format,
    formatVersion: 2,
    id: fields.get('id', '') || damaged('it has no id'),
    title: fields.get('title', ''),
    updated: fields.get('updated', 0),
    pins,
  };
}
