import { compileSync } from '@mdx-js/mdx';
import remarkGfm from 'remark-gfm';
import type { Diagnostic } from '../../../base/diagnostics.js';
import { compileScript } from './compile-script.js';
import { guardExpressions, showInlineStories } from './remark-plugins.js';
import { reasonOf } from './unavailable.js';

export interface Compiled {
  /** CommonJS. There is none if too much of the file is broken. */
  code?: string;
  /** The components that the file uses without importing them. */
  unknownNames?: string[];
  warnings?: Diagnostic[];
}

/** The module that compiled MDX asks for the components that it has not imported. */
export const providerModule = 'tagbook:mdx-components';

const maxRepairs = 8;
const frontMatter = /^---\n[^]*?\n---(?=\n|$)/;
const codeOrComment = /^ *(`{3,}|~{3,})[^]*?^ *\1|`[^`\n]*`|<!--[^]*?-->/gm;

function blanked(text: string): string {
  return text.replace(/[^\n]/g, '');
}

/** Takes out front matter, and the HTML comments that MDX 1 allowed. Every line keeps its number. */
function withoutComments(text: string): string {
  const body = text.replace(frontMatter, blanked);
  return body.replace(codeOrComment, (match) => (match.startsWith('<!--') ? blanked(match) : match));
}

/** Empties the lines around one, up to the nearest blank lines. */
function withoutParagraphAt(text: string, line: number): string {
  const lines = text.split('\n');
  const last = lines.findLastIndex((each, index) => index < line && each.trim());
  for (let index = last; lines[index]?.trim(); index--) lines[index] = '';
  for (let index = last + 1; lines[index]?.trim(); index++) lines[index] = '';
  return lines.join('\n');
}

/** The error for a tag that is never closed has that tag's place in its message. */
function placeOfError(error: unknown): { line?: number; column?: number } {
  const [, line, column] = /\((\d+):(\d+)-\d+:\d+\)/.exec(reasonOf(error)) ?? [];
  if (line) return { line: Number(line), column: Number(column) };
  const place = Object(error) as { line?: number; column?: number };
  return { line: place.line, column: place.column };
}

function compile(text: string, file: string): Compiled {
  const program = String(
    compileSync(
      { value: text, path: file },
      {
        format: 'mdx',
        // This gives each element its place in the file.
        development: true,
        providerImportSource: providerModule,
        remarkPlugins: [remarkGfm, showInlineStories, guardExpressions],
      },
    ),
  );
  const unknownNames = program.match(/(?<=_missingMdxReference\(")[\w$]+/g) ?? [];
  return { code: compileScript(program, `${file}.js`), unknownNames };
}

/** A syntax error is a warning, and costs the paragraph that it is in. */
export function compileMdx(written: string, file: string): Compiled {
  const warnings: Diagnostic[] = [];
  let text = withoutComments(written);
  for (let repairs = 0; repairs <= maxRepairs; repairs++) {
    try {
      return { ...compile(text, file), warnings };
    } catch (error) {
      const place = placeOfError(error);
      const message = `This is not valid MDX, so it is left out: ${reasonOf(error)}.`;
      const remedy = 'Close every tag, and write a plain `<` or `{` as `\\<` or `\\{`.';
      warnings.push({ code: 'mdx-syntax', file, ...place, message, remedy });
      if (!place.line) break;
      text = withoutParagraphAt(text, place.line);
    }
  }
  // Later errors may only follow from what was taken out.
  return { warnings: warnings.slice(0, 1) };
}
