import { createRequire } from 'node:module';
import type { Postcss, Root } from 'postcss';

/** Gives the site's address for one that CSS names, if it has one. */
export type Locate = (url: string) => string | undefined;

const require = createRequire(import.meta.url);
const urlFunction = /url\(\s*(?:"([^"\\]*)"|'([^'\\]*)'|([^\s"'()\\]*))\s*\)/gi;
const loadingFunction = /(url|image-set|image|src)\(/i;
const allowedAtRules = /^(media|supports|container|layer|scope|starting-style|(-webkit-)?keyframes)$/i;

/** A browser ignores white space and control characters in an address, so they must not hide its scheme or host. */
export function cleanUrl(url: string): string {
  return url.replace(/\p{Cc}/gu, '').trim();
}

/** Nothing, for CSS that cannot be parsed. The library loads at the first call. */
export function parseCss(css: string): Root | undefined {
  try {
    return (require('postcss') as Postcss).parse(css, { map: false });
  } catch {
    return undefined;
  }
}

/** The value with its addresses in the site, or nothing if it would load anything else. */
function safeValue(value: string, locate: Locate): string | undefined {
  const rest = value.replace(urlFunction, '');
  // An escape can spell the name of a function.
  if (loadingFunction.test(rest) || (rest.includes('\\') && rest.includes('('))) return undefined;
  let isComplete = true;
  const located = value.replace(urlFunction, (_, double?: string, single?: string, bare?: string) => {
    const url = cleanUrl(double ?? single ?? bare ?? '');
    const inSite = url.startsWith('#') ? url : locate(url);
    isComplete &&= !!inSite;
    return `url(${JSON.stringify(inSite ?? '')})`;
  });
  return isComplete ? located : undefined;
}

/** A stylesheet, or the text of a `style` attribute, without what would ask another host for something. */
export function localCss(css: string, locate: Locate): Root | undefined {
  const root = parseCss(css);
  root?.walk((node) => {
    if (node.type === 'comment' || (node.type === 'atrule' && !allowedAtRules.test(node.name))) node.remove();
    if (node.type !== 'decl') return;
    const value = safeValue(node.value, locate);
    if (value === undefined) node.remove();
    else node.value = value;
  });
  return root;
}
