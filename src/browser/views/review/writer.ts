// Who is at this browser. There are no accounts, so it is a name and a random id.
import type { Message } from '../../../model/board.js';
import { recall, remember } from '../../ui/storage.js';
import { newId } from './board-store.js';

const id = recall('writer') ?? newId();
let name = recall('author') ?? '';
remember('writer', id);

export const writer = {
  id,

  get name(): string {
    return name;
  },

  set name(value: string) {
    name = value;
    remember('author', value);
  },

  write: (text: string): Message => ({ id: newId(), text, author: name, writer: id, created: Date.now() }),

  /** A message of version 1 has only its author's name. */
  owns: (message: Message): boolean =>
    message.writer ? message.writer === id : !!name && message.author === name,
};
