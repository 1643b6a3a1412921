import { css } from 'lit';
import { markdownStyles } from './markdown.styles.js';
import { tokenStyles } from './token.styles.js';

/** The text and tables of a docs page. */
const textStyles = css`
  [id] {
    scroll-margin-top: 16px;
  }
  :is(h2, h3, h4) > a {
    color: inherit;
    text-decoration: none;
  }
  :is(h2, h3, h4) > a:hover::after {
    content: ' #';
    color: var(--muted);
  }
  .lead {
    color: var(--muted);
    font-size: 16px;
  }
  .lead p {
    margin: 8px 0;
  }
  blockquote {
    margin: 16px 0;
    padding-left: 16px;
    border-left: 2px solid var(--line);
    color: var(--muted);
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
  :is(p, li, table:not(.api) td) > code {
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
    white-space: pre-wrap;
  }
  hr {
    margin: 32px 0;
    border: 0;
    border-top: 1px solid var(--line);
  }
  .scroller {
    margin: 16px 0;
    overflow: auto;
  }
  pre.fault {
    margin: 0 0 24px;
    border: 1px solid var(--danger);
    color: var(--danger);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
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
    width: 24%;
  }
  .api.wide-names tr > :first-child {
    width: 42%;
  }
  .api.described tr > :nth-child(3) {
    width: 24%;
  }
  .api.described tr > :nth-child(4) {
    width: 16%;
  }
  .api.wide-names:not(.described) tr > :first-child {
    width: 50%;
  }
  .api tbody th {
    font-weight: 400;
  }
  .api tbody th > a {
    color: inherit;
    text-decoration: none;
  }
  .api tbody th > a:hover {
    text-decoration: underline;
  }
  .api tr:is(:target, .linked) {
    background: var(--accent-soft);
    box-shadow: -8px 0 var(--accent-soft);
  }
  .api dl {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: baseline;
    gap: 0 8px;
    margin: 0 0 4px;
  }
  .api dd {
    margin: 0;
  }
  .api .named-type {
    margin: 4px 0 0;
  }
  .named-type summary {
    padding: 3px 0;
    color: var(--accent);
  }
  .named-type ul {
    margin: 0;
    padding: 0 0 0 12px;
    border-left: 2px solid var(--line);
    list-style: none;
  }
  .api .named-type p {
    color: var(--muted);
  }
  .api tbody th code {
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
  @container (max-width: 640px) {
    .api thead {
      display: none;
    }
    .api tr {
      display: grid;
      gap: 2px;
      padding: 8px 0;
      border-bottom: 1px solid var(--line);
    }
    .api tbody tr > * {
      width: auto !important;
      padding: 0;
      border: 0;
      overflow-wrap: anywhere;
    }
    .api td[data-theme-name]:has(code)::before {
      content: attr(data-theme-name);
      color: var(--muted);
      font-size: 12px;
    }
    .api td[data-column='Default']:has(code)::before {
      content: 'Default: ';
      color: var(--muted);
    }
  }
`;

export const proseStyles = css`
  ${textStyles}${markdownStyles}${tokenStyles}
`;
