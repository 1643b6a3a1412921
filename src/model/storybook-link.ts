import type { Route } from './route.js';

/**
 * The route that a Storybook link means: `?path=/story/ID`, `?path=/docs/ID` or `?id=ID`. `docsName` is how the ids of
 * docs entries end. The link's `args` and `globals` go along as they are, for the canvas to read.
 */
export function routeOfStorybookLink(search: string, docsName: string): Route | undefined {
  const query = new URLSearchParams(search);
  const [, viewInPath, idInPath] = /^\/(story|docs)\/([^/]+)/.exec(query.get('path') ?? '') ?? [];
  const id = idInPath ?? query.get('id');
  if (!id) return undefined;
  const docsEnding = `--${docsName}`;
  const isDocs =
    (viewInPath ?? query.get('viewMode')) === 'docs' || id.endsWith(docsEnding) || !id.includes('--');
  if (isDocs)
    return { view: 'docs', id: id.endsWith(docsEnding) ? id.slice(0, -docsEnding.length) : id, params: {} };
  const params = [...query].filter(([key, value]) => value && (key === 'args' || key === 'globals'));
  return { view: 'story', id, params: Object.fromEntries(params) };
}
