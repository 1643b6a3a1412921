// Databases, caches and files cannot be kept in memory. A scenario gets real ones, under names that only it uses.

/** Taken before the scenario's clock and seeded numbers begin. */
const startTime = Date.now();
const prefix = `tagbook-scenario:${startTime}:${crypto.getRandomValues(new Uint32Array(1))[0]}:`;
/** Another tab may still be playing a scenario whose stores are younger than this. */
const longestLife = 60 * 60 * 1000;

function isOwn(name: string): boolean {
  return name.startsWith(prefix);
}

function isLeftOver(name: string): boolean {
  const [, time] = /^tagbook-scenario:(\d+):\d+:/.exec(name) ?? [];
  return startTime - Number(time) > longestLife;
}

function withoutPrefix(name: string): string {
  return isOwn(name) ? name.slice(prefix.length) : name;
}

async function useScratchDatabases(): Promise<void> {
  const open = indexedDB.open.bind(indexedDB);
  const remove = indexedDB.deleteDatabase.bind(indexedDB);
  const list = indexedDB.databases?.bind(indexedDB);
  const realNameOf = Object.getOwnPropertyDescriptor(IDBDatabase.prototype, 'name')?.get;
  const opened = new Set<string>();
  indexedDB.open = (name, version) => {
    opened.add(prefix + name);
    return open(prefix + name, version);
  };
  indexedDB.deleteDatabase = (name) => remove(prefix + name);
  indexedDB.databases = async () =>
    (await list()).flatMap(({ name = '', version }) =>
      isOwn(name) ? { name: withoutPrefix(name), version } : [],
    );
  Object.defineProperty(IDBDatabase.prototype, 'name', {
    get(this: IDBDatabase) {
      return withoutPrefix(realNameOf?.call(this) as string);
    },
  });
  addEventListener('pagehide', () => opened.forEach((name) => remove(name)));
  for (const { name = '' } of await list()) if (isLeftOver(name)) remove(name);
}

async function useScratchCaches(): Promise<void> {
  const list = caches.keys.bind(caches);
  const match = caches.match.bind(caches);
  const remove = caches.delete.bind(caches);
  for (const method of ['open', 'has', 'delete'] as const) {
    const real = caches[method].bind(caches);
    Object.assign(caches, { [method]: (name: string) => real(prefix + name) });
  }
  caches.keys = async () => (await list()).filter(isOwn).map(withoutPrefix);
  caches.match = async (request, options) => {
    for (const name of options?.cacheName ? [options.cacheName] : await caches.keys()) {
      const found = await match(request, { ...options, cacheName: prefix + name });
      if (found) return found;
    }
    return undefined;
  };
  for (const name of (await list()).filter(isLeftOver)) await remove(name);
}

async function useScratchFiles(): Promise<void> {
  const getRoot = navigator.storage.getDirectory.bind(navigator.storage);
  navigator.storage.getDirectory = async () => (await getRoot()).getDirectoryHandle(prefix, { create: true });
  const root = await getRoot();
  for await (const name of root.keys())
    if (isLeftOver(name)) await root.removeEntry(name, { recursive: true });
}

/** Each is replaced at once, and then rid of what earlier scenarios left. A browser may lack one, or block it. */
export function useScratchStores(): void {
  void Promise.allSettled([useScratchDatabases(), useScratchCaches(), useScratchFiles()]);
}
