import { selectorOf } from '../../base/tag-of.js';
import type { Input } from '../inputs/input.js';
import { shared } from '../traces.js';

const sheet = new CSSStyleSheet();
shared.add(sheet);

/** Set through the object model, so that the text can only ever be declarations. */
export function styleParts(tag: string | undefined, styled: readonly Input[]): void {
  if (sheet.cssRules.length) sheet.replaceSync('');
  for (const { name, value } of styled) {
    const index = sheet.insertRule(`${selectorOf(tag ?? '')}::part(${CSS.escape(name)}) {}`);
    (sheet.cssRules[index] as CSSStyleRule).style.cssText = String(value);
  }
  if (styled.length && !document.adoptedStyleSheets.includes(sheet)) document.adoptedStyleSheets.push(sheet);
}
