import type { SnippetNode } from '../../../../model/snippet.js';
import type { StorySession } from '../../session/story-session.js';

/** The styles that the knobs give the element's parts. */
export function partStyles({ inputs, component }: StorySession): SnippetNode[] {
  const rules = inputs.flatMap(({ source, isSet, name, value }) => {
    if (source.group !== 'part' || !isSet) return [];
    const { style } = document.createElement('div');
    style.cssText = String(value);
    const selector = `${CSS.escape(component.spec.tag ?? '')}::part(${CSS.escape(name)})`;
    return style.length ? `${selector} { ${style.cssText} }` : [];
  });
  return rules.length ? [{ tag: 'style', values: [], children: [rules.join(' ')], isExact: true }] : [];
}

function wrappersOf(node: Node | undefined): string[] {
  const parent = node?.parentElement;
  // The stage's id, and those of the page that Storybook's stories are drawn in.
  if (!parent || /^(tagbook-stage|storybook-root|root-inner)$/.test(parent.id)) return [];
  return [...wrappersOf(parent), `<${parent.localName}>`];
}

/** What the catalog gives the story from outside. */
export function surroundingsOf({ mount, story, component }: StorySession): string[] {
  const wrappers = wrappersOf(mount?.ownNodes()[0]);
  const hasSetup = !story.adapter && !!(story.setup ?? component.preview.setup);
  return [
    wrappers.length > 0 && `the ${wrappers.join(' and ')} around the story`,
    hasSetup && `what the ${story.setup ? 'story' : 'catalog'}'s setup() does`,
    !!document.head.querySelector('link[rel=stylesheet]') && "the page's stylesheets, such as a theme",
  ].filter((each) => each !== false);
}
