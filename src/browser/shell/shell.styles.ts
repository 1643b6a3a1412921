import { css } from 'lit';

export const shellStyles = css`
  :host,
  main {
    display: flex;
    min-width: 0;
    height: 100dvh;
    background: var(--surface);
  }
  nav,
  .view {
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  nav {
    flex: none;
    width: var(--nav-size, 256px);
    background: var(--sunken);
  }
  main,
  .view {
    flex: 1;
  }
  .view > :not(header) {
    flex: 1;
    min-height: 0;
  }
  .view > .empty {
    align-content: center;
  }
  header,
  .brand,
  .title {
    display: flex;
    flex: none;
    align-items: center;
    gap: 8px;
    height: var(--bar);
  }
  header,
  .brand {
    padding: 0 8px 0 16px;
  }
  header {
    border-bottom: 1px solid var(--line);
  }
  .brand {
    gap: 0;
  }
  .title {
    flex: 1;
    min-width: 0;
    color: inherit;
    font-size: 14px;
    font-weight: 650;
    text-decoration: none;
  }
  .foot {
    display: flex;
    flex: none;
    align-items: center;
    gap: 4px;
    height: 37px;
    padding: 0 8px 0 10px;
    border-top: 1px solid var(--line);
  }
  .boards {
    margin-right: auto;
  }
  .skip {
    position: fixed;
    z-index: 4;
    top: 8px;
    left: 8px;
    padding: 6px 12px;
    border: 0;
    border-radius: 6px;
    background: var(--surface);
    color: var(--accent);
  }
  .skip:not(:focus) {
    top: -48px;
  }
  .title img {
    max-width: 96px;
    height: 22px;
    object-fit: contain;
  }
  .crumbs {
    display: flex;
    min-width: 0;
    margin: 0 auto 0 4px;
    font-weight: 600;
  }
  /* The path gives way before the name does. */
  .crumbs .muted {
    flex-shrink: 9999;
    white-space: pre;
    font-weight: 400;
  }
  .views {
    display: flex;
    flex: none;
    padding: 2px;
    border-radius: 8px;
    background: var(--hover);
  }
  .views a {
    padding: 0 10px;
    border-radius: 6px;
    color: var(--muted);
    line-height: 24px;
    text-decoration: none;
  }
  .views [aria-current='page'] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line);
    color: var(--text);
  }
  @media print {
    :host,
    main,
    .view {
      display: block;
      height: auto;
    }
    nav,
    header,
    tagbook-splitter,
    .scrim,
    .skip {
      display: none;
    }
  }
  @media (max-width: 800px) {
    header {
      gap: 4px;
      padding-left: 8px;
    }
    .help,
    header .button span {
      display: none;
    }
    nav,
    .scrim {
      position: fixed;
      z-index: 2;
      inset: 0;
    }
    nav {
      z-index: 3;
      width: min(300px, 85vw);
    }
    .scrim {
      background: #0006;
    }
  }
`;
