import { css } from 'lit';

export const docsStyles = css`
  :host {
    display: block;
    overflow: auto;
  }
  article {
    max-width: 920px;
    margin: 0 auto;
    padding: 40px 40px 96px;
    font-size: 14px;
    line-height: 1.65;
    overflow-wrap: break-word;
  }
  h1 {
    margin: 0 0 8px;
    font-size: 28px;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }
  h2 {
    margin: 40px 0 8px;
    font-size: 18px;
    font-weight: 600;
    letter-spacing: -0.01em;
  }
  h3,
  h4 {
    margin: 24px 0 8px;
    font-size: 15px;
    font-weight: 600;
  }
  p,
  li {
    max-width: 72ch;
  }
  img {
    max-width: 100%;
  }
  .facts {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    margin-bottom: 16px;
  }
  .prose code {
    padding: 1px 4px;
    border-radius: 4px;
    background: var(--hover);
  }
  pre {
    overflow: auto;
    padding: 12px 16px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--sunken);
  }
  .prose pre code {
    padding: 0;
    background: none;
  }
  .deprecation {
    color: var(--warning);
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: 13px;
    line-height: 1.5;
  }
  th,
  td {
    padding: 8px 16px 8px 0;
    border-bottom: 1px solid var(--line);
    text-align: left;
    vertical-align: baseline;
  }
  thead th {
    color: var(--muted);
    font-size: 12px;
    font-weight: 500;
  }
  .api {
    table-layout: fixed;
  }
  .api tr > :first-child {
    width: 26%;
  }
  .api tr > :nth-child(3) {
    width: 24%;
  }
  .api tr > :nth-child(4) {
    width: 13%;
  }
  .api tbody th {
    font-weight: 400;
  }
  .api tbody th > code {
    font-weight: 600;
  }
  .api small {
    display: block;
    color: var(--muted);
    font-size: 12px;
  }
  .api p {
    margin: 0 0 4px;
  }
  .type {
    color: var(--accent);
  }
  @media (max-width: 800px) {
    article {
      padding: 24px 16px 64px;
    }
    .api thead {
      display: none;
    }
    .api tr {
      display: grid;
      gap: 2px;
      padding: 8px 0;
      border-bottom: 1px solid var(--line);
    }
    .api tbody tr > :nth-child(n) {
      width: auto;
      padding: 0;
      border: 0;
      overflow-wrap: anywhere;
    }
    .api td[data-column='Default']:has(code)::before {
      content: 'Default: ';
      color: var(--muted);
    }
  }
`;
