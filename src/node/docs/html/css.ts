import { createRequire } from 'node:module';
import type { Postcss, Root } from 'postcss';
import { keepReadable } from './contrast.js';
import { cleanUrl } from './urls.js';

/** Gives the site's address for one that CSS names, if it has one. */
type Locate = (url: string) => string | undefined;

const require = createRequire(import.meta.url);
const urlFunction = /url\(\s*(?:"([^"\\]*)"|'([^'\\]*)'|([^\s"'()\\]*))\s*\)/gi;
const loadingFunction = /(url|image-set|image|src)\(/i;
const allowedAtRules = /^(media|supports|container|layer|scope|starting-style|(-webkit-)?keyframes)$/i;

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

/** A stylesheet, or the text of a `style` attribute, that asks no other host for anything. */
export function safeCss(css: string, locate: Locate): string {
  const root = parseCss(css);
  if (!root) return '';
  root.walk((node) => {
    if (node.type === 'comment' || (node.type === 'atrule' && !allowedAtRules.test(node.name))) node.remove();
    if (node.type !== 'decl') return;
    const value = safeValue(node.value, locate);
    if (value === undefined) node.remove();
    else node.value = value;
  });
  keepReadable(root);
  root.walkRules(keepReadable);
  return root.toString().trim();
}

export function styleElement(css: string): string {
  return css && `<style>${css.replaceAll('</', '<\\/')}</style>`;
}
