interface Cookie {
  name: string;
  value: string;
  /** By the scenario's clock. */
  expires?: number | null;
}

type Query = string | { name?: string };

const jar = new Map<string, Cookie>();

function splitPair(text: string): [string, string] {
  const at = text.indexOf('=');
  return at < 0 ? ['', text.trim()] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function write(text: string): void {
  const [pair = '', ...rest] = text.split(';');
  const [name, value] = splitPair(pair);
  const attributes = new Map(rest.map(splitPair).map(([key, each]) => [key.toLowerCase(), each]));
  const maxAge = parseInt(attributes.get('max-age') ?? '');
  const expires = Number.isNaN(maxAge)
    ? Date.parse(attributes.get('expires') ?? '')
    : Date.now() + maxAge * 1000;
  jar.set(name, { name, value, expires: Number.isNaN(expires) ? null : expires });
}

function nameIn(query: Query | undefined): string | undefined {
  return typeof query === 'string' ? query : query?.name;
}

function find(query?: Query): Cookie[] {
  const alive = [...jar.values()].filter(({ expires }) => (expires ?? Infinity) > Date.now());
  return alive.filter(({ name }) => name === (nameIn(query) ?? name));
}

function read(): string {
  const pairs = find().map(({ name, value }) => (name ? `${name}=${value}` : value));
  return pairs.join('; ');
}

const storeMethods = {
  get: async (query?: Query) => find(query)[0] ?? null,
  getAll: async (query?: Query) => find(query),
  async set(first: string | Cookie, value = '') {
    const cookie = typeof first === 'string' ? { name: first, value } : first;
    jar.set(cookie.name, cookie);
  },
  delete: async (query: Query) => void jar.delete(nameIn(query) ?? ''),
};

/** Keeps the document's cookies in memory, by name alone. `initial` is as `document.cookie` gives it. */
export function useCookieJar(initial: string): void {
  for (const pair of initial.split('; ').filter(Boolean)) write(pair);
  Object.defineProperty(document, 'cookie', {
    get: read,
    set: (text: unknown) => write(String(text)),
    configurable: true,
  });
  if ('cookieStore' in window) Object.assign(window.cookieStore, storeMethods);
}
