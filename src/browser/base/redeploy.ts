/** The paths of the site's own scripts in this document. Each holds a hash of its content. */
function scriptPaths(): string[] {
  const elements = [...document.querySelectorAll('script[type=module][src], link#tagbook-registry')];
  return elements
    .flatMap((element) => element.getAttribute('src') ?? element.getAttribute('href') ?? [])
    .filter((path) => /^(tagbook|assets)\//.test(path));
}

/**
 * A page that was left open across a deploy asks for files that have gone. When the host now has another version of
 * this document, this loads it and never returns. The state is in the URL or with the shell, so nothing is lost.
 */
export async function reloadIfRedeployed(reload = (): unknown => location.reload()): Promise<void> {
  const paths = scriptPaths();
  if (!paths.length) return;
  const response = await fetch(location.href, { cache: 'reload' }).catch(() => undefined);
  if (!response?.ok) return;
  const current = await response.text();
  const isCatalog = current.includes('tagbook/');
  if (!isCatalog || paths.every((path) => current.includes(path))) return;
  reload();
  await new Promise(() => undefined);
}
