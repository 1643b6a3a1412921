import { SourceMap, type SourceMapPayload } from 'node:module';
import { resolve } from 'node:path';
import type { Place } from '../../base/diagnostics.js';
import type { Bundle } from '../../bundle/bundle.js';

/** The line of a story file that a stack passes through, else that of any of the project's files. */
export function placeOfStack(stack: string | undefined, { files }: Bundle): Place | undefined {
  const places = [...(stack ?? '').matchAll(/\/assets\/([^\s:)]+):(\d+):(\d+)/g)].flatMap(
    ([, name = '', line, column]): Place[] => {
      const code = files.get(name);
      const encoded = typeof code === 'string' && /\/\/# sourceMappingURL=data:.*base64,(.*)/.exec(code)?.[1];
      const map = encoded
        ? new SourceMap(JSON.parse(Buffer.from(encoded, 'base64').toString()) as SourceMapPayload)
        : undefined;
      const entry = map?.findEntry(Number(line) - 1, Number(column) - 1);
      return entry && 'originalSource' in entry
        ? [
            {
              file: resolve(entry.originalSource),
              line: entry.originalLine + 1,
              column: entry.originalColumn + 1,
            },
          ]
        : [];
    },
  );
  return places.find(({ file }) => file?.includes('.stories.')) ?? places[0];
}
