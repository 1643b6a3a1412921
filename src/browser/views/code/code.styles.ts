import { css } from 'lit';

/** For what highlight.js writes, at build time and in the browser. */
export const highlightStyles = css`
  .hljs-comment {
    color: var(--muted);
  }
  .hljs-keyword,
  .hljs-name,
  .hljs-selector-tag,
  .hljs-selector-class {
    color: light-dark(#5b3fd1, #b8adff);
  }
  .hljs-string,
  .hljs-regexp {
    color: light-dark(#0b6e4f, #7fd8b0);
  }
  .hljs-attr,
  .hljs-attribute,
  .hljs-title {
    color: light-dark(#175cb3, #8ec2ff);
  }
  .hljs-number,
  .hljs-literal {
    color: light-dark(#a3470c, #f5b97d);
  }
`;
