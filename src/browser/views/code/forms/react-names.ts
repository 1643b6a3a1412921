import { propertyNameOf } from '../../../../model/ids.js';

/** Attributes of built-in elements that React spells with capitals. */
const camelCased = `accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay cellPadding
  cellSpacing charSet colSpan contentEditable controlsList crossOrigin dateTime disablePictureInPicture
  disableRemotePlayback encType enterKeyHint fetchPriority formAction formEncType formMethod formNoValidate formTarget
  frameBorder hrefLang inputMode itemID itemProp itemRef itemScope itemType maxLength minLength noModule noValidate
  playsInline popoverTarget popoverTargetAction readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet
  tabIndex useMap`;

const renamed = new Map([
  ['class', 'className'],
  ['for', 'htmlFor'],
  ['accept-charset', 'acceptCharset'],
  ['http-equiv', 'httpEquiv'],
  ...camelCased.split(/\s+/).map((name): [string, string] => [name.toLowerCase(), name]),
]);

/** The attributes of SVG with a hyphen or a colon that React knows by a name without. */
const svgNames =
  /^(xlink:(href|title)|xml:(lang|space)|xmlns:xlink|(clip|fill)-rule|clip-path|(fill|flood|stop|stroke)-opacity|(flood|lighting|stop)-color|stroke-(width|line(cap|join)|dash(array|offset)|miterlimit)|font-(family|size|style|weight)|text-(anchor|decoration|rendering)|marker-(start|mid|end)|(alignment|dominant)-baseline|color-interpolation(-filters)?|(letter|word)-spacing|paint-order|pointer-events|shape-rendering|transform-origin|vector-effect)$/;

/** React takes an empty string for these as false. */
export const switches = new Set(
  `allowFullScreen async autoFocus autoPlay checked controls default defaultChecked defer disabled
  disablePictureInPicture disableRemotePlayback formNoValidate hidden inert itemScope loop multiple muted noModule
  noValidate open playsInline readOnly required reversed selected`.split(/\s+/),
);

export function reactNameOf(attribute: string, isForeign = false): string {
  if (isForeign && svgNames.test(attribute)) return propertyNameOf(attribute.replace(':', '-'));
  return renamed.get(attribute) ?? attribute;
}
