// A published catalog shares its origin with the visitor's review boards, and perhaps with other sites. So nothing is
// cleared there: the scenario's document is given empty stores in place of the real ones.
import { useCookieJar } from './cookie-jar.js';
import { memoryStorage } from './memory-storage.js';
import { useScratchStores } from './scratch-stores.js';

/** In a profile of its own the real stores are empty, and `clearStorage` keeps them so. */
export function isolateStorage({ isOwnProfile }: { isOwnProfile: boolean }): void {
  // Even there, real cookies would expire by the real date, which is long past the scenario's.
  useCookieJar(isOwnProfile ? document.cookie : '');
  if (isOwnProfile) return;
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, { value: memoryStorage(), configurable: true });
  useScratchStores();
}
