import type { AddonContext } from '../addon.js';
import { keepUp, shadowRootsIn } from '../roots.js';

function* styleRules(holder: CSSStyleSheet | CSSRule): Generator<CSSStyleRule> {
  if (!('cssRules' in holder)) return;
  try {
    for (const rule of holder.cssRules as CSSRuleList) {
      if (rule instanceof CSSStyleRule) yield rule;
      yield* styleRules(rule);
    }
  } catch {
    // A stylesheet from another origin cannot be read.
  }
}

/** Script cannot set `:hover`, so this rewrites each selector to match without it, at the same specificity. */
export function apply(state: string, context: AddonContext): void {
  const name = state === 'focus' ? 'focus(-visible|-within)?' : state;
  // An escaped colon, as in `.md\:hover`, is part of a class name.
  const pseudoClass = new RegExp(`(?<!\\\\):${name}(?![\\w-])`, 'g');
  const originals = new Map<CSSStyleRule, string>();
  const seen = new WeakSet<CSSStyleSheet>();
  keepUp(context, () => {
    const sheets = [document, ...shadowRootsIn(context.stage)].flatMap((root) => [
      ...root.styleSheets,
      ...root.adoptedStyleSheets,
    ]);
    for (const sheet of sheets) {
      if (seen.has(sheet)) continue;
      seen.add(sheet);
      for (const rule of styleRules(sheet)) {
        const { selectorText } = rule;
        const forced = selectorText.replace(pseudoClass, ':is($&, *)');
        if (forced === selectorText) continue;
        originals.set(rule, selectorText);
        rule.selectorText = forced;
      }
    }
  });
  context.onCleanup(() => {
    for (const [rule, selectorText] of originals) rule.selectorText = selectorText;
  });
}
