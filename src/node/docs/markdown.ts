import markdownIt from 'markdown-it';
import { escapeHtml } from '../base/escape.js';
import { highlight } from './highlight.js';

/** With HTML off, `<my-tag>` in a description is text, and links that would run script are refused. */
export const markdown = markdownIt({ html: false, highlight });

export type Token = ReturnType<typeof markdown.parse>[number];

export function isRemote(url: string): boolean {
  return /^([a-z][\w+.-]*:|[/\\]{2})/i.test(url) && !url.startsWith('data:');
}

const renderImage = markdown.renderer.rules.image;

// The site asks no other host for anything, so such an image becomes a link to it.
markdown.renderer.rules.image = (tokens, index, ...rest) => {
  const source = String(tokens[index]?.attrGet('src'));
  if (!isRemote(source)) return renderImage?.(tokens, index, ...rest) ?? '';
  return `<a href="${escapeHtml(source)}" target="_blank" rel="noreferrer">${escapeHtml(tokens[index]?.content || source)}</a>`;
};

markdown.renderer.rules.link_open = (tokens, index, options, _, renderer) => {
  const link = tokens[index];
  if (isRemote(String(link?.attrGet('href')))) link?.attrs?.push(['target', '_blank'], ['rel', 'noreferrer']);
  return renderer.renderToken(tokens, index, options);
};

// A wide table scrolls by itself, by keyboard too, and does not widen the page.
markdown.renderer.rules.table_open = () => '<div class="scroller" tabindex="0"><table>';
markdown.renderer.rules.table_close = () => '</table></div>';

/** A relative link or image in a manifest means something on its library's own site only, so just its text stays. */
function dropRelativeUrls(tokens: Token[]): Token[] {
  for (const inline of tokens) {
    let isDropping = false;
    inline.children &&= inline.children.filter((token) => {
      const url = String(token.attrGet(token.type === 'image' ? 'src' : 'href'));
      if (token.type === 'link_open') isDropping = !isRemote(url) && !url.startsWith('#/');
      if (token.type === 'image' && !isRemote(url) && !url.startsWith('data:')) token.type = 'text';
      return !(isDropping && token.type.startsWith('link_'));
    });
  }
  return tokens;
}

/** For a short description from a manifest, such as a member's. */
export function renderMarkdown(text: string | undefined): string {
  if (!text) return '';
  return markdown.renderer.render(dropRelativeUrls(markdown.parse(text, {})), markdown.options, {});
}
