/** The state in a link, under keys such as `arg.label`. The same strings travel to the canvas. */
export type Params = Readonly<Record<string, string>>;

/** Changes to params; `null` removes a key. */
export type ParamChanges = Readonly<Record<string, string | null>>;

export interface Route {
  /** `story`, `docs`, or empty for the home page. */
  view: string;
  id: string;
  params: Params;
}

export function parseRoute(hash: string): Route {
  const [, view = '', id = '', query = ''] = /^#?\/?([^/?]*)\/?([^?]*)\??(.*)$/s.exec(hash) ?? [];
  // A link that is written by hand may leave out the dashes of a CSS property's name.
  const entries = [...new URLSearchParams(query)].map(([key, value]) => [
    key.replace(/^css\.(?=[a-z])/, 'css.--'),
    value,
  ]);
  return { view, id: decodeLeniently(id), params: Object.fromEntries(entries) };
}

export function formatRoute({ view, id, params }: Route): string {
  const search = new URLSearchParams(params);
  search.sort();
  const query = search.toString().replaceAll('+', '%20');
  // Half of a surrogate pair cannot be encoded.
  const name = encodeURIComponent(id.replace(/\p{Cs}/gu, '\ufffd'));
  const path = view ? `#/${view}/${name}` : '#/';
  return query ? `${path}?${query}` : path;
}

function decodeLeniently(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function withChanges(params: Params, changes: ParamChanges): Params {
  const entries = Object.entries({ ...params, ...changes });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => entry[1] !== null));
}

export function sameParams(a: Params, b: Params): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

export function paramsDiffer(now: Params, before?: Params): boolean {
  return !before || !sameParams(now, before);
}

/** The params that are kept when another story is opened. */
export function modeParams(params: Params): Params {
  return Object.fromEntries(Object.entries(params).filter(([key]) => key.startsWith('mode.')));
}

/** The key that sets an arg to null. It is apart from the arg's own, so that no string is reserved. */
export function nullKeyOf(argKey: string): string {
  return argKey.replace(/^(child\.[^.]+\.\d+\.)?arg\./, '$1null.');
}

export function builderKeyOf(key: string): string {
  return key.replace(/^(child\.[^.]+\.\d+\.)?/, '$&builder.');
}

/** The args or modes that a story's variants are laid out by. */
export const gridKeys = ['grid.rows', 'grid.columns'] as const;

export const keepStateKey = 'mode.keepState';
