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

/** HTML for the code, or nothing for a language that is not known. Most manifests have no code, so it loads late. */
export function highlight(code: string, language: string): string {
  // Every component's page has such a line, and it is the only code on most.
  const [, specifier] = (language === 'js' && /^import '([\w@./-]+)';$/.exec(code)) || [];
  if (specifier)
    return `<span class="hljs-keyword">import</span> <span class="hljs-string">&#x27;${specifier}&#x27;</span>;`;
  if (!highlighter) {
    highlighter = (require('highlight.js/lib/core') as HLJSApi).newInstance();
    for (const name of languages)
      highlighter.registerLanguage(name, require(`highlight.js/lib/languages/${name}`) as LanguageFn);
    highlighter.registerAliases('vue', { languageName: 'xml' });
  }
  return highlighter.getLanguage(language) ? highlighter.highlight(code, { language }).value : '';
}
