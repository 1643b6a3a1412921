import { examplesIn } from './from-example-tag.js';
import { snippetsInMarkdown } from './from-markdown.js';
import type { Snippet } from './snippet.js';

const closingTag = /<\/[a-z][\w.]*-/;
const classAfter =
  /^\s*(?:@\w+\(.*\)\s*)*(?:(?:export|default|declare|abstract)\s+)*(?:class|interface)\s+(\w+)/;
const lookAhead = 200;

function snippetsInComment(comment: string, about: string[]): Snippet[] {
  const text = comment.replace(/^[ \t]*\* ?/gm, '');
  return text.split(/^[ \t]*(?=@[a-z]+\s)/m).flatMap((part): Snippet[] => {
    if (!part.startsWith('@example')) return snippetsInMarkdown(part, about);
    const examples = examplesIn(part.slice('@example'.length).trim(), true);
    return examples.map((example) => ({ ...example, origin: 'docs', about }));
  });
}

/** The HTML in a script's doc comments. Parsing every script of a package would take seconds. */
export function snippetsInComments(code: string, about: string[]): Snippet[] {
  return code.split('/**').flatMap((piece, index) => {
    const end = piece.indexOf('*/');
    if (!index || end < 0 || !closingTag.test(piece.slice(0, end))) return [];
    const className = classAfter.exec(piece.slice(end + '*/'.length, end + lookAhead))?.[1];
    const snippets = snippetsInComment(piece.slice(0, end), className ? [className, ...about] : about);
    // A member's comment shows that member, and seldom the element as a whole.
    return className ? snippets : snippets.map((snippet) => ({ ...snippet, origin: 'prose' }));
  });
}
