import markdownIt from 'markdown-it';

/** With HTML off, `<my-tag>` in a description is text, and links that would run script are refused. */
const markdown = markdownIt({ html: false });

const renderImage = markdown.renderer.rules.image;
const isRemote = (url: unknown): boolean => /^([a-z][\w+.-]*:)?\/\//i.test(String(url));

// The site asks no other host for anything, so such an image becomes a link to it.
markdown.renderer.rules.image = (tokens, index, ...rest) => {
  const source = String(tokens[index]?.attrGet('src'));
  if (!isRemote(source)) return renderImage?.(tokens, index, ...rest) ?? '';
  const { escapeHtml } = markdown.utils;
  return `<a href="${escapeHtml(source)}" target="_blank" rel="noreferrer">${escapeHtml(tokens[index]?.content || source)}</a>`;
};

markdown.renderer.rules.link_open = (tokens, index, options, _, renderer) => {
  const link = tokens[index];
  if (isRemote(link?.attrGet('href'))) link?.attrs?.push(['target', '_blank'], ['rel', 'noreferrer']);
  return renderer.renderToken(tokens, index, options);
};

export function renderMarkdown(text: string | undefined): string {
  return text ? markdown.render(text) : '';
}
