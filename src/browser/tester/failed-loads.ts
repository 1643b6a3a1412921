// A picture that lacks a font or an image would otherwise become a baseline with no word said.
import { deepElements } from '../base/deep-elements.js';
import { delay } from '../base/real-time.js';
import { drawnElements } from './queries.js';
import { isRendered } from './roles.js';

const imageProperties = [
  'background-image',
  'mask-image',
  'border-image-source',
  'list-style-image',
  'content',
];
/** An image that is still loading after this has not failed. */
const patience = 1000;
const longestUrl = 120;

function urlsIn(css: string): string[] {
  return [...css.matchAll(/url\("((?:[^"\\]|\\.)*)"\)/g)].map(([, url = '']) => url.replace(/\\(.)/g, '$1'));
}

/** The test server's port differs from run to run. */
function shortened(url: string): string {
  const short = url.startsWith(`${location.origin}/`) ? url.slice(location.origin.length) : url;
  return short.length > longestUrl ? `${short.slice(0, longestUrl)}…` : short;
}

function unquoted(family: string): string {
  return family.replace(/^["']|["']$/g, '');
}

function rulesIn(holder: CSSStyleSheet | CSSRule | null): CSSRule[] {
  if (holder instanceof CSSImportRule) return rulesIn(holder.styleSheet);
  try {
    const rules = [...((holder as CSSStyleSheet | null)?.cssRules ?? [])];
    return rules.flatMap((rule) => [rule, ...rulesIn(rule)]);
  } catch {
    // Another host's stylesheet cannot be read.
    return [];
  }
}

/** A `FontFace` does not tell its source, but the rule that made it does. */
function sourceOf({ family, weight, style }: FontFace): string | undefined {
  const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(rulesIn);
  const declared = rules.filter((rule) => rule instanceof CSSFontFaceRule).map((rule) => rule.style);
  const found = declared.find(
    (each) =>
      unquoted(each.getPropertyValue('font-family')) === unquoted(family) &&
      (each.getPropertyValue('font-weight') || 'normal') === weight &&
      (each.getPropertyValue('font-style') || 'normal') === style,
  );
  return urlsIn(found?.getPropertyValue('src') ?? '')[0];
}

function failedFonts(): string[] {
  const failed: FontFace[] = [];
  document.fonts.forEach((face) => face.status === 'error' && failed.push(face));
  return failed.map((face) => {
    const source = sourceOf(face);
    return `The font "${unquoted(face.family)}"${source ? ` (${shortened(source)})` : ''} did not load.`;
  });
}

/** Images that have no element to ask. */
function drawnImageUrls(element: Element): string[] {
  const styles = [null, '::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo));
  const drawn = styles.filter((style, index) => index === 0 || style.content !== 'none');
  const urls = drawn.flatMap((style) =>
    imageProperties.flatMap((name) => urlsIn(style.getPropertyValue(name))),
  );
  if (element instanceof SVGImageElement) urls.push(element.href.baseVal);
  if (element instanceof HTMLVideoElement) urls.push(element.poster);
  // `url(#id)` names an element of the page.
  return urls.filter((url) => url && !url.startsWith('#'));
}

function hasFailed(url: string): Promise<boolean> {
  const image = new Image();
  const outcome = new Promise<boolean>((resolve) => {
    image.onload = () => resolve(false);
    image.onerror = () => resolve(true);
  });
  image.src = url;
  return Promise.race([outcome, delay(patience).then(() => false)]);
}

async function failedImages(): Promise<string[]> {
  const images = [...deepElements(document.body)].filter((element) => element instanceof HTMLImageElement);
  // An SVG file may have no width of its own, so these are tried again too.
  const blank = images.filter((image) => image.complete && !image.naturalWidth && image.currentSrc);
  const drawn = [document.documentElement, document.body, ...drawnElements(isRendered)];
  const urls = [...new Set([...blank.map(({ currentSrc }) => currentSrc), ...drawn.flatMap(drawnImageUrls)])];
  const failures = await Promise.all(urls.map(hasFailed));
  return urls.filter((_, index) => failures[index]).map((url) => `The image ${shortened(url)} did not load.`);
}

/** A sentence for each font and image that the story, as it stands, asks for and lacks. */
export async function findFailedLoads(): Promise<string[]> {
  return [...new Set([...failedFonts(), ...(await failedImages())])];
}
