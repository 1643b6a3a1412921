/** Words of paths, selectors and exports that say nothing about which theme it is. */
const noise =
  /^(themes?|theming|palettes?|modes?|schemes?|colou?rs?|tokens?|custom|properties|vars|variables|styles?|css|min|dist|lib|cdn|src|build|es|esm|index|data|is|class|always|root)$/;
/** These follow the system or turn one region around, so they are not a theme for the page. */
const notForThePage = /\b(auto|system|alternate|inverse|inverted|print|rtl)\b/;

export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  );
}

/** The words by which a theme differs from the usual one, as in `dark` or `high-contrast`. */
export function nameOfTheme(text: string, usual: string): string | undefined {
  const shared = new Set(wordsOf(usual));
  const words = new Set(wordsOf(text).filter((word) => !shared.has(word) && !noise.test(word)));
  const name = [...words].join('-');
  return name && !notForThePage.test(name) ? name : undefined;
}

export function soundsDark(name: string): boolean {
  return /dark|night|black|\bhcb\b/i.test(name);
}

const maxThemes = 12;

/** The default stays first. Then come `dark` and the other short names, each once. */
export function inOrder<T extends { name: string }>(usual: T, others: T[]): T[] {
  const rank = ({ name }: T): number => (name === 'dark' ? 0 : name.split('-').length);
  const all = [usual, ...others.toSorted((a, b) => rank(a) - rank(b))];
  return all.filter((each) => all.find(({ name }) => name === each.name) === each).slice(0, maxThemes);
}
