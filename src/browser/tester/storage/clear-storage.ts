// For `tagbook test` only, whose browser profile holds nothing but what scenarios have stored.

async function clearFiles(): Promise<void> {
  const root = await navigator.storage.getDirectory();
  for await (const name of root.keys()) await root.removeEntry(name, { recursive: true });
}

/** A later request for a database waits for its deletion, so nothing here need wait for it. */
async function clearDatabases(): Promise<void> {
  for (const { name = '' } of await indexedDB.databases()) indexedDB.deleteDatabase(name);
}

async function clearCaches(): Promise<void> {
  for (const name of await caches.keys()) await caches.delete(name);
}

export async function clearStorage(): Promise<void> {
  localStorage.clear();
  sessionStorage.clear();
  // A browser may lack one of them.
  await Promise.allSettled([clearDatabases(), clearCaches(), clearFiles()]);
}
