// Loaded when a link first holds CSS.

/** Whether CSS would have the browser ask another host for something. An escape could spell anything. */
function fetchesFromElsewhere(css: string): boolean {
  return /(url|src|image-set|\\.*)\(.*(\/\s*\/|\\|https?:)/is.test(
    css.replace(/url\(\s*["']?data:[^()]*\)/gi, ''),
  );
}

export function assertLocalCss(css: string): void {
  if (fetchesFromElsewhere(css)) throw new Error('A URL of another host is not allowed.');
}
