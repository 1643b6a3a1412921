// Storage may be full, or blocked, as it is in a sandboxed frame. Even naming it then throws.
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
  return keys.flatMap((key) =>
    key.startsWith(namespace + prefix) ? key.slice((namespace + prefix).length) : [],
  );
}

/** Returns whether it was stored. `undefined` removes the key. */
export function remember(key: string, value: string | undefined): boolean {
  const write = (): void =>
    value === undefined
      ? localStorage.removeItem(namespace + key)
      : localStorage.setItem(namespace + key, value);
  return attempt(() => (write(), true)) ?? false;
}
