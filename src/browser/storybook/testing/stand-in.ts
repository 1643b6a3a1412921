// Stands for a test tool, or for anything that is got from one, while the tools may not be there yet.

/** Calls of these change how the tools work, so they are made as soon as the tools arrive. */
const settingCalls = ['configure', 'expect.extend', 'expect.setState'];
/** The longest list that a tool returns, which is that of `buildQueries`. */
const longestList = 5;

let hasArrived = false;
const settings: (() => unknown)[] = [];

export function onToolsArrived(): void {
  hasArrived = true;
  for (const apply of settings.splice(0)) apply();
}

function once(make: () => unknown): () => unknown {
  let made: { value: unknown } | undefined;
  return () => (made ??= { value: make() }).value;
}

function earlyProperty(read: () => object, path: string, key: string | symbol): unknown {
  const property = (name: string | number): unknown =>
    standIn(() => Reflect.get(read(), name), `${path}.${name}`);
  if (key === Symbol.toPrimitive) return () => '';
  if (key === Symbol.iterator)
    return () => Array.from({ length: longestList }, (_, index) => property(index)).values();
  return typeof key === 'symbol' || key === 'then' ? undefined : property(key);
}

/** Before the tools arrive, a call is made only when its result is used. An early click must not reach a later story. */
function earlyCall(call: () => unknown, path: string): unknown {
  const result = once(call);
  if (settingCalls.includes(path)) settings.push(result);
  const value = standInForObject(result);
  return /(^|\.)(waitFor|find)|^userEvent\.(?!setup)/.test(path) ? Promise.resolve(value) : value;
}

function proxyFor(target: object, readValue: () => unknown, path: string): unknown {
  const read = readValue as () => (...values: unknown[]) => unknown;
  return new Proxy(target, {
    get: (_, key) => (hasArrived ? Reflect.get(read(), key) : earlyProperty(read, path, key)),
    apply(_, self, values) {
      const call = (): unknown => Reflect.apply(read(), self, values);
      return hasArrived ? call() : earlyCall(call, path);
    },
    has: (_, key) => hasArrived && key in read(),
    ownKeys: () => (hasArrived ? Object.keys(read()) : []),
    getOwnPropertyDescriptor(_, key) {
      const found = hasArrived ? Reflect.getOwnPropertyDescriptor(read(), key) : undefined;
      return found && { ...found, configurable: true };
    },
  });
}

/** `read` is called only once the tools are there. `path` is how the value is written, as in `expect.extend`. */
export function standIn(read: () => unknown, path: string): unknown {
  return proxyFor(() => undefined, read, path);
}

/** It cannot be called, and `typeof` says so. `make` is called once, when the object is first used. */
export function standInForObject(make: () => unknown, path = ''): unknown {
  return proxyFor({}, once(make), path);
}
