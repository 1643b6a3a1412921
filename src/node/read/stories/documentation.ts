import { dirname, resolve } from 'node:path';
import { UserError, type Place } from '../../base/diagnostics.js';
import { isFile } from '../../base/paths.js';
import { readText } from '../../base/read-text.js';
import type { Documentation, StoryFile } from './component.js';

/** `text` is the path of a Markdown file, or Markdown. */
export function documentationOf(text: string, place: Place): Documentation {
  if (!/^\.{1,2}\/.+\.md$|^\S+\.md$/i.test(text)) return { text, file: place.file };
  const file = resolve(dirname(place.file ?? ''), text);
  if (isFile(file)) return { text: readText(file), file };
  const message = `The Markdown file "${text}" does not exist.`;
  throw new UserError({ code: 'missing-file', ...place, message, remedy: 'Give its path from this file.' });
}

/** A template, else a Markdown file that is named or lies beside the story file, else a string. */
export function componentDocumentation({ file, meta: { docs } }: StoryFile): Documentation | undefined {
  const beside = ['.md', '.MD', '.Md'].map((end) => file.replace(/(\.stories)?\.\w+$/, end)).find(isFile);
  const isStringOrNone = !docs || docs.file === file;
  return isStringOrNone && beside ? { text: readText(beside), file: beside } : docs;
}

/** The Markdown files that a story file names. */
export function docsFilesOf({ file, meta, stories }: StoryFile): string[] {
  return [meta, ...stories].flatMap(({ docs }) => (docs?.file && docs.file !== file ? docs.file : []));
}
