/**
 * A page that was left open across a deploy asks for files that have gone. When the host now has another version of
 * this document, this loads it and never returns. The state is in the URL or with the shell, so nothing is lost.
 */
export async function reloadIfRedeployed(): Promise<void> {
  const files = [...document.querySelectorAll('script[type=module][src], link#tagbook-registry')];
  const response = files.length
    ? await fetch(location.href, { cache: 'reload' }).catch(() => undefined)
    : undefined;
  const current = response?.ok ? await response.text() : '';
  const isOwnFile = (path: string): boolean => /^(tagbook|assets)\//.test(path);
  const paths = files
    .map((file) => file.getAttribute('src') ?? file.getAttribute('href') ?? '')
    .filter(isOwnFile);
  if (!current.includes('tagbook/') || paths.every((path) => current.includes(path))) return;
  location.reload();
  await new Promise(() => undefined);
}
