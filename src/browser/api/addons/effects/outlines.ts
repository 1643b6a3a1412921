import type { AddonContext } from '../addon.js';
import { addStyle } from '../document-effects.js';
import { highlight } from '../highlight.js';
import { keepUp, shadowRootsIn } from '../roots.js';

const rule = '{ outline: 1px solid #ec489966 !important; outline-offset: -1px !important }';

function measurements(element: Element): string {
  const { width, height } = element.getBoundingClientRect();
  const style = getComputedStyle(element);
  const spaces = (['padding', 'margin', 'gap'] as const).filter((name) => /[1-9]/.test(style[name]));
  const size = [width, height].map((length) => Number(length.toFixed(1))).join(' × ');
  return [
    `${element.localName} ${size}`,
    ...spaces.map((name) => `${name} ${style[name].replaceAll('px', '')}`),
  ].join(' · ');
}

/** Outlines every box, and measures the one under the pointer. */
export function apply(_: boolean, context: AddonContext): void {
  const { stage, onCleanup } = context;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(`* ${rule}`);
  addStyle(`#tagbook-stage * ${rule}`, context);
  keepUp(context, () => {
    for (const root of shadowRootsIn(stage))
      if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet);
  });

  let remove: (() => void) | undefined;
  const measure = (event: PointerEvent): void => {
    const [target] = event.composedPath();
    remove?.();
    remove = undefined;
    if (event.type === 'pointermove' && target instanceof Element && target !== stage)
      remove = highlight(target, '#be185d', measurements(target));
  };
  const listening = new AbortController();
  for (const type of ['pointermove', 'pointerleave'] as const)
    stage.addEventListener(type, measure, { signal: listening.signal });
  onCleanup(() => {
    listening.abort();
    remove?.();
    sheet.replaceSync('');
  });
}
