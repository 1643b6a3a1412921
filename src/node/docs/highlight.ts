import { createRequire } from 'node:module';
import type { HLJSApi, LanguageFn } from 'highlight.js';

const require = createRequire(import.meta.url);
const languages = [
  'xml',
  'css',
  'scss',
  'javascript',
  'typescript',
  'json',
  'bash',
  'yaml',
  'markdown',
  'diff',
];
let highlighter: HLJSApi | undefined;

function loadHighlighter(): HLJSApi {
  const instance = (require('highlight.js/lib/core') as HLJSApi).newInstance();
  for (const name of languages)
    instance.registerLanguage(name, require(`highlight.js/lib/languages/${name}`) as LanguageFn);
  instance.registerAliases('vue', { languageName: 'xml' });
  return instance;
}

/** HTML for the code, or an empty text for a language that is not known. The library loads at the first call. */
export function highlight(code: string, language: string): string {
  highlighter ??= loadHighlighter();
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '';
}
