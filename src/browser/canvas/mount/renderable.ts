import type { RootPart } from 'lit/html.js';
import type { Renderable, StoryPlaceholder, TemplateLike } from '../../api/story/story.js';

const placeholderText = 'tagbook-story';

export function isTemplate(value: unknown): value is TemplateLike {
  return typeof value === 'object' && value !== null && '_$litType$' in value;
}

/** Its custom elements are upgraded at once, so that properties can be set before they connect. */
export function parseHtml(html: string): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = html;
  return document.importNode(template.content, true);
}

/** Puts content before `anchor`. A Lit template that was put there before is updated in place. */
export async function renderBefore(anchor: ChildNode, content: Renderable): Promise<RootPart | undefined> {
  if (isTemplate(content)) {
    // Only stories with a Lit template download Lit's renderer.
    const { render } = await import('lit-html');
    return render(content, anchor.parentNode as HTMLElement, { renderBefore: anchor });
  }
  if (typeof content === 'string') anchor.before(parseHtml(content));
  else if (content instanceof Node) anchor.before(content);
  else throw (await import('../mistakes.js')).notRenderable();
  return undefined;
}

export function makePlaceholder(): Comment & StoryPlaceholder {
  return Object.assign(new Comment(placeholderText), { toString: () => `<!--${placeholderText}-->` });
}

/** Where a `setup` put the placeholder: the node itself, or its twin in parsed HTML. */
export function findPlaceholder(placeholder: Comment, root: Node): Comment | undefined {
  if (placeholder.parentNode) {
    placeholder.data = '';
    return placeholder;
  }
  const comments = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT);
  while (comments.nextNode()) {
    const comment = comments.currentNode as Comment;
    if (comment.data === placeholderText) return findPlaceholder(comment, root);
  }
  return undefined;
}
