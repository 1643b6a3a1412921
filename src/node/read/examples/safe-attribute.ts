import { localCss } from '../../base/local-css.js';
import { isCustom, type Html } from './html-tree.js';

const placeholderSvg =
  "<svg xmlns='http://www.w3.org/2000/svg' width='320' height='200'>" +
  "<path fill='#dcdce3' d='M0 0h320v200H0z'/><path fill='#a9a9b8' d='m100 135 40-65 30 45 18-22 32 42z'/></svg>";

/** Stands in for a picture that the site does not have. */
export const placeholderImage = `data:image/svg+xml,${placeholderSvg.replace(/[<>#' ]/g, percentEncoded)}`;

function percentEncoded(character: string): string {
  return `%${character.charCodeAt(0).toString(16)}`;
}

const plainName = /^[a-z][\w-]*$/i;
/** Handlers, what loads or sends by itself, and what would take the focus or the document from the catalog. */
const barredName =
  /^(on[a-z]+|srcdoc|srcset|imagesrcset|ping|formaction|attributionsrc|autofocus|shadowroot\w*|inner-?html)$/i;
/** These are only ever shown, so an address in them is text. */
const textName = /^(xmlns|alt|title|label|placeholder|aria-[a-z]+)$/;
const addressName = /(^|-)(src|url|poster|background)$/;
const pictureName = /image|img|poster|avatar|thumb|photo|picture|logo|background/;
const pictureFile = /\.(a?png|jpe?g|gif|webp|avif|svg)([?#]|$)/i;
const otherFile = /\.(mp[34]|m3u8|mpd|webm|og[gv]|wav|mov|vtt|json|html?|pdf|m?js|css|md|txt)([?#]|$)/i;
const playerTag = /video|audio|player|source|track|include|frame/;
const inlinePicture = /^data:image\/(png|jpeg|gif|webp|avif)[;,][\w+/=;,%]*$/i;

/** Whether any part of a text could be an address that leads out of the site or runs code. */
function holdsAddress(text: string): boolean {
  // A browser skips tabs and line breaks within an address.
  const joined = text.replace(/\p{Cc}/gu, '');
  return /[/\\]{2}|\b(https?|wss?|ftp|blob|javascript|vbscript):|\b(data|file):\S/i.test(joined);
}

/** SVG reads some attributes as CSS, and a custom element may put any into its styles or its markup. */
function holdsCode(value: string): boolean {
  const withoutLocal = value.replace(/url\(#[\w-]+\)/g, '');
  return /<[a-z!/]|(url|src|image|image-set)\(|\\.*\(/is.test(withoutLocal);
}

function localPicture(url: string): string {
  return inlinePicture.test(url) ? url : placeholderImage;
}

export function safeStyles(css: string): string {
  const root = localCss(css, localPicture);
  // An element can take an address from a custom property's text.
  root?.walkDecls((declaration) => {
    const text = declaration.toString().replace(/url\("data:image[^"]*"\)/g, '');
    if (holdsAddress(text)) declaration.remove();
  });
  const safe = root?.toString().trim() ?? '';
  return safe.includes('<') ? '' : safe;
}

function isPicture({ tagName }: Html.Element, name: string, value: string): boolean {
  if (pictureName.test(name) || pictureFile.test(value)) return true;
  return name === 'src' && !otherFile.test(value) && !playerTag.test(tagName);
}

/** Whether the element would load something by this value. The site has none of an example's files. */
export function namesFile(name: string, value: string): boolean {
  if (holdsAddress(value)) return true;
  if (addressName.test(name) && name !== 'background') return !!value;
  return value.includes('/') ? pictureFile.test(value) : pictureName.test(name) && pictureFile.test(value);
}

/** The value that an attribute may keep, or nothing if it must go. Any attribute of a custom element may be an address. */
export function safeValue(
  element: Html.Element,
  { name, value }: Html.Element['attrs'][number],
): string | undefined {
  const { tagName } = element;
  if (!plainName.test(name) || barredName.test(name)) return undefined;
  // By its name a form or an image would hide a member of `document`.
  if (tagName === 'form' && /^(action|name|target)$/.test(name)) return undefined;
  if (tagName === 'img' && name === 'name') return undefined;
  if (name === 'style') return safeStyles(value) || undefined;
  if (name === 'href') {
    if (/^#[\w-]*$/.test(value)) return value;
    return tagName === 'image' ? localPicture(value) : '#';
  }
  if (holdsCode(value)) return undefined;
  const isText = textName.test(name) || (name === 'value' && !isCustom(element));
  if (isText || !namesFile(name, value)) return value;
  return isPicture(element, name, value) ? localPicture(value) : undefined;
}
