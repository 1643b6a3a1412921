import { spawn } from 'node:child_process';

/** The program and its arguments. No shell is involved, so the address is never read as a command. */
export function openerOf(
  url: string,
  platform: NodeJS.Platform,
  browser: string | undefined,
): [string, string[]] {
  if (platform === 'darwin' && browser && !browser.includes('/')) return ['open', ['-a', browser, url]];
  if (browser) return [browser, [url]];
  if (platform === 'win32') return ['rundll32', ['url.dll,FileProtocolHandler', url]];
  return [platform === 'darwin' ? 'open' : 'xdg-open', [url]];
}

/** Opens the program that `BROWSER` names, or else the system's browser. A failure is told, and stops nothing. */
export function openInBrowser(url: string, tell: (text: string) => void): void {
  const { BROWSER } = process.env;
  if (BROWSER === 'none') return;
  const [program, args] = openerOf(url, process.platform, BROWSER);
  const fail = (cause: string): void =>
    tell(
      `No browser could be opened: ${program} ${cause}. Open ${url} yourself, or name a program in BROWSER.`,
    );
  // Detached, so that Ctrl+C here does not close the browser.
  const child = spawn(program, args, { stdio: 'ignore', detached: true });
  child.on('error', ({ code }: NodeJS.ErrnoException) =>
    fail(code === 'ENOENT' ? 'was not found' : `could not be started (${code})`),
  );
  child.on('exit', (code) => {
    if (code) fail(`ended with the code ${code}`);
  });
  child.unref();
}
