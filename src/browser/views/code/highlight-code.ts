import highlighter from 'highlight.js/lib/core';
import typescript from 'highlight.js/lib/languages/typescript';
import xml from 'highlight.js/lib/languages/xml';

highlighter.registerLanguage('xml', xml);
// Under this name, it also serves for the scripts in markup.
highlighter.registerLanguage('javascript', (api) => {
  const language = typescript(api);
  const angularTemplate = {
    begin: /template: (?=`$)/,
    starts: { end: /^ *`/, subLanguage: 'xml' },
  };
  return { ...language, contains: [angularTemplate, ...language.contains] };
});

/** The code as HTML, with its own text escaped. */
export function highlightCode(code: string, isMarkup: boolean): string {
  return highlighter.highlight(code, { language: isMarkup ? 'xml' : 'javascript' }).value;
}
