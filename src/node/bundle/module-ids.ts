import { isInstalled } from '../base/paths.js';

export const scriptPattern = /\.([cm]?[jt]s|[jt]sx)$/;
export const textPattern = /\.(html|txt|md)$/;
export const mediaPattern =
  /\.(a?png|jpe?g|gif|webp|avif|svg|ico|bmp|woff2?|ttf|otf|eot|mp3|mp4|webm|ogg|wav|vtt|pdf|wasm)$/;

/** `query` is empty, or starts with its question mark. */
export function splitQuery(id: string): { path: string; query: string } {
  const query = /\?[\w&=.-]+$/.exec(id)?.[0] ?? '';
  return { path: id.slice(0, id.length - query.length), query };
}

export function flagsOf(id: string): Set<string> {
  return new Set(splitQuery(id).query.slice(1).split('&'));
}

/** Rollup's mark for a module that a plugin has made up. */
export function isVirtual(id: string): boolean {
  return id.startsWith('\0');
}

/** Whether the module is a script that runs, and not one that is imported as text, a URL or a worker. */
export function isScript(id: string): boolean {
  const flags = flagsOf(id);
  const isData = ['raw', 'url', 'worker', 'sharedworker'].some((flag) => flags.has(flag));
  const isInlineScript = /\.html\?script=\d+\.js$/.test(id);
  return !isVirtual(id) && !isData && (isInlineScript || scriptPattern.test(splitQuery(id).path));
}

export function isInstalledScript(id: string): boolean {
  return isInstalled(id) && /\.[cm]?js$/.test(splitQuery(id).path);
}
