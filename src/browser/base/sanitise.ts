import purify from 'dompurify';
import { isScriptUrl } from './untrusted.js';

// The sanitiser cannot know which of a custom element's attributes are URLs.
purify.addHook('uponSanitizeAttribute', (_, attribute) => {
  if (isScriptUrl(attribute.attrValue)) attribute.keepAttr = false;
});

export function sanitise(html: string): string {
  return purify.sanitize(html, {
    FORCE_BODY: true,
    FORBID_TAGS: ['style', 'form'],
    // Icon and field names such as "search" or "title" are common, and clobber nothing without a form.
    SANITIZE_DOM: false,
    FORBID_ATTR: ['id'],
    CUSTOM_ELEMENT_HANDLING: { tagNameCheck: () => true, attributeNameCheck: /^(?!on|srcdoc)[a-z][\w-]*$/ },
  });
}

/** For a value that may or may not be used as HTML. Each text in it stays as it is, unless it holds something unsafe. */
export function withSafeTexts(value: unknown): unknown {
  if (typeof value === 'string') {
    const safe = sanitise(value);
    const parsed = Object.assign(document.createElement('template'), { innerHTML: value });
    // The sanitiser drops a word such as `<Enter>`, which as a bare unknown tag does nothing.
    for (const element of parsed.content.querySelectorAll('*'))
      if (element instanceof HTMLUnknownElement && !element.hasAttributes())
        element.replaceWith(...element.childNodes);
    return parsed.innerHTML === safe ? value : safe;
  }
  if (Array.isArray(value)) return value.map(withSafeTexts);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withSafeTexts(item)]));
}
