/** An empty `Storage` that lasts as long as the document. As in a real one, its items are also its properties. */
export function memoryStorage(): Storage {
  const items = new Map<string, string>();
  const members = {
    get length() {
      return items.size;
    },
    key: (index: number) => [...items.keys()][index] ?? null,
    getItem: (key: unknown) => items.get(String(key)) ?? null,
    setItem: (key: unknown, value: unknown) => void items.set(String(key), String(value)),
    removeItem: (key: unknown) => void items.delete(String(key)),
    clear: () => items.clear(),
  };
  Object.setPrototypeOf(members, Storage.prototype);
  return new Proxy(Object.create(members) as Storage, {
    get: (_, key) => (key in members ? Reflect.get(members, key) : items.get(String(key))),
    set: (_, key, value) => !!items.set(String(key), String(value)),
    has: (_, key) => key in members || items.has(String(key)),
    deleteProperty(_, key) {
      items.delete(String(key));
      return true;
    },
    ownKeys: () => [...items.keys()],
    getOwnPropertyDescriptor(_, key) {
      const value = items.get(String(key));
      return value === undefined
        ? undefined
        : { value, writable: true, enumerable: true, configurable: true };
    },
  });
}
