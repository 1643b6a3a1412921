import {
  commentNumbers,
  oldestFirst,
  pinsOf,
  tallyOf,
  verdictLines,
  type Board,
  type BoardComment,
  type Message,
} from './board.js';
import { escapeMarkdown, markdownLink } from './markdown-text.js';
import { formatRoute } from './route.js';

function said({ author, text }: Message): string {
  return escapeMarkdown(author ? `${author}: ${text}` : text);
}

function threadLines(comment: BoardComment, number: number | undefined): string[] {
  return [
    `- [${comment.resolved ? 'x' : ' '}] **${number}** ${said(comment)}`,
    ...oldestFirst(comment.replies).map((reply) => `  - ${said(reply)}`),
  ];
}

export function boardMarkdown(board: Board, catalogUrl: string): string {
  const numbers = commentNumbers(board);
  const blocks = [`## ${escapeMarkdown(board.title)}`, `**${tallyOf(board)}**`];
  for (const pin of pinsOf(board)) {
    const url = catalogUrl + formatRoute({ view: 'story', id: pin.story, params: pin.params });
    const verdicts = verdictLines(pin).map(({ text }) => `${escapeMarkdown(text)}.`);
    const threads = oldestFirst(pin.comments).flatMap((each) => threadLines(each, numbers.get(each.id)));
    blocks.push(`### ${markdownLink(pin.title, url)}`, verdicts.join(' '), threads.join('\n'));
  }
  return `${blocks.filter(Boolean).join('\n\n')}\n`;
}
