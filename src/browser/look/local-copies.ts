/** Answers the library's requests for another host from the site. A URL that ends with a slash stands for all below it. */
export function useLocalCopies(copies: [remote: string, local: string][]): void {
  if (!copies.length) return;
  const { fetch } = window;
  window.fetch = async (input, options) => {
    const url = input instanceof Request ? input.url : String(input);
    const [remote, local] = copies.find(([start]) => url.startsWith(start)) ?? [];
    // An exported file has no folders, so there the request goes where it was meant to.
    const copy = remote && local?.match(/^(http|data)/) ? local + url.slice(remote.length) : undefined;
    return fetch(copy ?? input, options);
  };
}
