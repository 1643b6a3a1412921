import { inlinedSiteId, type InlinedSite } from '../../model/inlined.js';

/** Present in an exported file, which holds all of its site. */
export const inlinedSite = JSON.parse(
  document.querySelector(`script#${inlinedSiteId}`)?.textContent ?? 'null',
) as InlinedSite | null;

/** Data files keep their names from build to build, so the browser must ask whether its copy is still good. */
export async function fetchJson<T>(path: string, started?: Promise<Response>): Promise<T> {
  if (inlinedSite) {
    const text = inlinedSite.files[path];
    if (text === undefined) throw new Error('It is not a part of this file.');
    return JSON.parse(text) as T;
  }
  const response = await (started ?? fetch(path, { cache: 'no-cache' }));
  if (!response.ok) throw new Error(`${path} answered ${response.status}.`);
  return (await response.json()) as T;
}
