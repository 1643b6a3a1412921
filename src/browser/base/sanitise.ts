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
