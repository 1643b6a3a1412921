// The element stands in running text, so it inherits its font and colour and needs no tokens.
export const styles = new CSSStyleSheet();

styles.replaceSync(`
  :host {
    font-variant-numeric: tabular-nums;
  }

  [hidden] {
    display: none;
  }
`);
