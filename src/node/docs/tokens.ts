import { escapeHtml } from '../base/escape.js';

const colorValue =
  /^(#|(white|black|gr[ae]y|silver|red|green|blue|yellow|orange|purple|pink|teal|navy)$|(rgb|hsl|hwb|lab|lch|oklab|oklch|color|color-mix|light-dark)a?\()/;

/** A custom property, with the comment that starts the line above it. Any other comment is matched to be skipped. */
const declaration =
  /(?:^[ \t]*\/\*((?:(?!\*\/).)*)\*\/\s*)?(?<![\w-])(--[\w-]+)\s*:\s*([^;{}]+)|\/\*[^]*?\*\//gm;

/** Properties may refer to each other in a circle. */
const maxReferenceDepth = 4;

/** A table of a stylesheet's custom properties. The first value of each counts, and a comment above it describes it. */
export function tokensHtml(css: string, prefix = '--'): string {
  const tokens = new Map<string, { value: string; comment: string }>();
  for (const [, comment = '', name, value = ''] of css.matchAll(declaration)) {
    if (name && !tokens.has(name))
      tokens.set(name, { value: value.replace(/\s+/g, ' ').trim(), comment: comment.trim() });
  }
  const resolve = (value: string, depth = 0): string =>
    depth > maxReferenceDepth
      ? value
      : value.replace(/var\((--[\w-]+)\)/g, (whole, name: string) =>
          resolve(tokens.get(name)?.value ?? whole, depth + 1),
        );
  const rows = [...tokens]
    .filter(([name]) => name.startsWith(prefix))
    .map(([name, { value, comment }]) => {
      const swatch = colorValue.test(resolve(value))
        ? `<span class="swatch" style="background-color: ${escapeHtml(resolve(value))}"></span>`
        : '';
      const note = comment && `<small>${escapeHtml(comment)}</small>`;
      return `<tr><th scope="row"><code>${name}</code>${note}</th><td>${swatch}<code>${escapeHtml(value)}</code></td></tr>`;
    });
  const head = '<thead><tr><th scope="col">Token</th><th scope="col">Value</th></tr></thead>';
  return rows.length
    ? `<table class="api wide-names" aria-label="Design tokens">${head}<tbody>${rows.join('')}</tbody></table>`
    : '';
}
