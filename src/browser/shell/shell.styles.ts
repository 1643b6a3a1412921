import { css } from 'lit';

export const shellStyles = css`
  :host {
    display: grid;
    grid-template: minmax(0, 1fr) / 256px minmax(0, 1fr);
    height: 100dvh;
    background: var(--surface);
  }
  nav {
    display: flex;
    flex-direction: column;
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  .title {
    flex: none;
    padding: 0 16px;
    color: inherit;
    font-size: 14px;
    font-weight: 650;
    line-height: var(--bar);
    text-decoration: none;
  }
  main {
    display: flex;
    flex-direction: column;
  }
  main > :last-child {
    flex: 1;
    min-height: 0;
  }
  main > .empty {
    align-content: center;
  }
  header {
    flex: none;
    height: var(--bar);
    padding: 0 8px 0 16px;
    border-bottom: 1px solid var(--line);
  }
  .heading {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 12px;
    min-width: 0;
    height: 100%;
  }
  .crumbs {
    margin: 0 auto 0 0;
    font-size: inherit;
    font-weight: 600;
  }
  .crumbs .muted {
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
  .views + .crumbs {
    order: 1;
  }
  .menu,
  .scrim {
    display: none;
  }
  @media (max-width: 800px) {
    :host {
      grid-template-columns: minmax(0, 1fr);
    }
    header {
      padding-left: 8px;
    }
    .heading {
      gap: 8px;
    }
    .menu {
      display: inline-flex;
    }
    nav {
      position: fixed;
      z-index: 2;
      inset: 0 auto 0 0;
      width: min(300px, 85vw);
    }
    nav:not(.open) {
      display: none;
    }
    nav.open + .scrim {
      display: block;
      position: fixed;
      z-index: 1;
      inset: 0;
      background: #0006;
    }
  }
`;
