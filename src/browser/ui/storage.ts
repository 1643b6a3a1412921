// Storage may be full, or blocked, as it is in a sandboxed frame. Even reading `localStorage` then throws.
const namespace = 'tagbook:';

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

export function recall(key: string): string | undefined {
  return attempt(() => localStorage.getItem(namespace + key)) ?? undefined;
}

/** What follows the prefix in each key that has it. */
export function recallKeys(prefix: string): string[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? [];
  const start = namespace + prefix;
  return keys.filter((key) => key.startsWith(start)).map((key) => key.slice(start.length));
}

/** Returns whether it was stored. `undefined` removes the key. */
export function remember(key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(namespace + key);
    else localStorage.setItem(namespace + key, value);
    return true;
  } catch {
    return false;
  }
}
