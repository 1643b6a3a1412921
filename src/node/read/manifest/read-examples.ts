import type { Example } from '../../../model/elements.js';
import { objectOf, textOf, type Loose } from './manifest.js';

const fence = /^[ \t]*```[ \t]*(\w*)[^\n]*\n([\s\S]*?)^[ \t]*```/gm;

function examplesIn(text: string, mayBeBare: boolean): Example[] {
  const caption = /^\s*<caption>(.*?)<\/caption>/s.exec(text);
  const body = text.slice(caption?.[0].length ?? 0);
  const name = caption?.[1] ?? (mayBeBare ? /^([^<`\n][^\n]{0,60})\n/.exec(body)?.[1] : undefined);
  const blocks = [...body.matchAll(fence)];
  const bare = mayBeBare && !blocks.length ? [body.slice(Math.max(0, body.search(/^\s*</m)))] : [];
  const fenced = blocks.flatMap(([, language, code]) =>
    !language || language === 'html' ? [code ?? ''] : [],
  );
  return [...fenced, ...bare].map((html) => ({
    name: name?.replace(/[:.]\s*$/, '').trim(),
    html: html.trim(),
  }));
}

/** The HTML in `@example` comments, in a vendor's `examples` list and in the description's code blocks. */
export function readExamples(tag: string, declaration: Loose, fromJsdoc: string[]): Example[] {
  const listed = (Array.isArray(declaration.examples) ? declaration.examples : []).flatMap((example) => {
    const { code, content, html, description } = objectOf(example);
    return textOf(example) ?? textOf(code ?? content ?? html ?? description) ?? [];
  });
  const examples = [
    ...[...fromJsdoc, ...listed].flatMap((text) => examplesIn(text, true)),
    ...examplesIn(textOf(declaration.description) ?? '', false),
  ];
  const isUsable = ({ html }: Example): boolean =>
    html.startsWith('<') &&
    html.split('<').some((part) => part.startsWith(tag) && /^[\s>/]/.test(part.slice(tag.length))) &&
    // Template syntax is not HTML, a script would not run, and the site asks no other host for anything.
    !/\$\{|\{\{|<script|\b(src|srcset|poster)=["']?(https?:)?\/\//.test(html);
  return [
    ...new Map(
      examples
        .filter(isUsable)
        .reverse()
        .map((example) => [example.html, example]),
    ).values(),
  ].reverse();
}
