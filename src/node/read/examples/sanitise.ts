import { html as spec, parseFragment, serialize } from 'parse5';
import { contentOf, isCustom, isElement, isText, textIn, type Html } from './html-tree.js';
import { safeStyles, safeValue } from './safe-attribute.js';

function setOf(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

const htmlTags = setOf(`
  a abbr address article aside audio b bdi bdo blockquote br button canvas caption cite code col colgroup data
  datalist dd del details dfn dialog div dl dt em fieldset figcaption figure footer form h1 h2 h3 h4 h5 h6 header
  hgroup hr i img input ins kbd label legend li main mark menu meter nav ol optgroup option output p picture pre
  progress q s samp search section select slot small span strong style sub summary sup table tbody td template
  textarea tfoot th thead time tr u ul var video wbr
`);

/** Without those that animate an attribute, and those in which the parser goes back to HTML. */
const svgTags = setOf(`
  svg circle clipPath defs ellipse g image line linearGradient marker mask path pattern polygon polyline
  radialGradient rect stop symbol text tspan use
`);

/** Markup can parse differently once it is written out. What has not settled after this many rounds is refused. */
const maxRounds = 4;

function isAllowed(element: Html.Element): boolean {
  const { namespaceURI, tagName } = element;
  if (namespaceURI === spec.NS.SVG) return svgTags.has(tagName);
  if (namespaceURI !== spec.NS.HTML) return false;
  return isCustom(element) ? /^[a-z][\w.-]*$/.test(tagName) : htmlTags.has(tagName);
}

function cleanElement(element: Html.Element): void {
  element.attrs = element.attrs.flatMap((attribute) => {
    const value = safeValue(element, attribute);
    return value === undefined ? [] : { ...attribute, value };
  });
  if (element.tagName !== 'style') return cleanChildren(element);
  element.childNodes = [{ nodeName: '#text', value: safeStyles(textIn(element)), parentNode: element }];
}

function cleanChildren(parent: Html.ParentNode): void {
  const content = contentOf(parent);
  content.childNodes = content.childNodes.filter((node) =>
    isElement(node) ? isAllowed(node) : isText(node),
  );
  content.childNodes.filter(isElement).forEach(cleanElement);
}

/** The markup without anything that runs code or asks another host for something. Empty if it cannot be made so. */
export function sanitise(html: string): string {
  let current = html;
  for (let round = 0; round < maxRounds; round++) {
    const fragment = parseFragment(current);
    cleanChildren(fragment);
    const cleaned = serialize(fragment).trim();
    if (cleaned === current) return cleaned;
    current = cleaned;
  }
  return '';
}
