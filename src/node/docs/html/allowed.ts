// The shell runs none of a project's code, so its docs may hold only what is listed here.
function setOf(words: string): Set<string> {
  return new Set(words.trim().split(/\s+/));
}

export const voidTags = setOf('br col hr img input source wbr');

/** In lower case. The browser's parser gives SVG's names their capitals back. */
export const allowedTags = setOf(`
  a abbr address article aside audio b bdi bdo blockquote br button caption center cite code col colgroup dd del
  details dfn div dl dt em fieldset figcaption figure footer h1 h2 h3 h4 h5 h6 header hgroup hr i img input ins kbd
  label legend li mark meter nav ol optgroup option p picture pre progress q rp rt ruby s samp section select small
  source span strike strong sub summary sup table tbody td tfoot th thead time tr tt u ul var video wbr
  svg circle clippath defs desc ellipse g line lineargradient marker mask path pattern polygon polyline
  radialgradient rect stop symbol text title tspan use
`);

/** Their content is not for reading. Any other unknown tag leaves its children. */
export const droppedTags = setOf('base head link meta noscript script template');

export const frameTags = setOf('embed iframe object');

const allowedAttributes = setOf(`
  align alt checked class colspan controls datetime dir disabled for headers height hidden id label lang loading
  loop max min muted open placeholder playsinline readonly reversed role rowspan scope selected span start title
  type valign value width
  clip-path clip-rule cx cy d dominant-baseline dx dy fill fill-opacity fill-rule font-family font-size font-weight
  gradienttransform gradientunits marker-end marker-start mask offset opacity patternunits points
  preserveaspectratio r rx ry stop-color stop-opacity stroke stroke-dasharray stroke-dashoffset stroke-linecap
  stroke-linejoin stroke-miterlimit stroke-opacity stroke-width text-anchor transform viewbox x x1 x2 y y1 y2
`);

/** SVG reads these as CSS, in which a `url()` can name another host. */
const paintAttributes = setOf('clip-path fill marker-end marker-start mask stroke');
const localPaint = /^(url\(['"]?#[\w:.-]+['"]?\)|(?!.*(url|image|src))[^\\]*)$/is;

/** For attributes other than `style` and those that hold an address. */
export function isAllowedAttribute(name: string, value: string): boolean {
  if (paintAttributes.has(name)) return localPaint.test(value);
  return allowedAttributes.has(name) || /^(aria|data)-[\w-]+$/.test(name);
}
