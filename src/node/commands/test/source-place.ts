import { SourceMap, type SourceMapPayload } from 'node:module';
import { resolve } from 'node:path';
import type { Place } from '../../base/diagnostics.js';
import type { SiteFile } from '../../base/site-file.js';
import type { Bundle } from '../../bundle/bundle.js';

/** A bundled file's name, a line and a column. */
const stackFrame = /\/assets\/([^\s:)]+):(\d+):(\d+)/g;
const inlineSourceMap = /\/\/# sourceMappingURL=data:.*base64,(.*)/;

/** Stacks and places count lines and columns from 1, and source maps from 0. */
function originalPlace(code: SiteFile | undefined, line: number, column: number): Place | undefined {
  if (typeof code !== 'string') return undefined;
  const encoded = inlineSourceMap.exec(code)?.[1];
  if (!encoded) return undefined;
  const payload = JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload;
  const entry = new SourceMap(payload).findEntry(line - 1, column - 1);
  if (!('originalSource' in entry)) return undefined;
  return {
    file: resolve(entry.originalSource),
    line: entry.originalLine + 1,
    column: entry.originalColumn + 1,
  };
}

/** The line of a story file that a stack passes through, else that of any of the project's files. */
export function placeOfStack(stack: string | undefined, { files }: Bundle): Place | undefined {
  if (!stack) return undefined;
  const places = [...stack.matchAll(stackFrame)].flatMap(
    ([, name = '', line, column]) => originalPlace(files.get(name), Number(line), Number(column)) ?? [],
  );
  return places.find(({ file }) => file?.includes('.stories.')) ?? places[0];
}
