import { css } from 'lit';

/** What Markdown has beyond text: alerts, tasks, footnotes, tabs of code and the like. */
export const markdownStyles = css`
  .alert {
    --tone: light-dark(#175cb3, #8ec2ff);
    margin: 16px 0;
    padding: 4px 16px;
    border-left: 3px solid var(--tone);
  }
  .alert > * {
    margin-block: 6px;
  }
  .alert-title {
    color: var(--tone);
    font-weight: 600;
  }
  .alert:is(.tip, .do) {
    --tone: light-dark(#0b6e4f, #7fd8b0);
  }
  .alert.important {
    --tone: light-dark(#5b3fd1, #b8adff);
  }
  .alert.warning {
    --tone: var(--warning);
  }
  .alert:is(.caution, .dont) {
    --tone: var(--danger);
  }
  .advice {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(max(240px, 40%), 1fr));
    gap: 16px;
    margin: 16px 0;
  }
  .advice > .alert {
    min-width: 0;
    margin: 0;
    padding: 4px 0;
    border: 0;
    border-top: 3px solid var(--tone);
  }
  .do > .alert-title::before {
    content: '✓ ' / '';
  }
  .dont > .alert-title::before {
    content: '✕ ' / '';
  }
  .task-list-item {
    list-style: none;
  }
  .task-list-item input {
    margin: 0 4px 0 -21px;
    vertical-align: -2px;
  }
  kbd {
    padding: 1px 6px;
    border: 1px solid var(--field-line);
    border-bottom-width: 2px;
    border-radius: 4px;
    font: 12px/1.6 var(--mono);
  }
  details,
  figure {
    margin: 16px 0;
  }
  summary {
    cursor: pointer;
  }
  .footnote-ref {
    line-height: 0;
  }
  .footnotes {
    color: var(--muted);
    font-size: 13px;
  }
  .footnotes p {
    margin: 4px 0;
  }
  .code-tabs {
    display: flex;
    flex-wrap: wrap;
    gap: 0 2px;
    margin: 16px 0;
  }
  .code-tabs > label {
    position: relative;
    padding: 0 10px;
    border-radius: 6px;
    color: var(--muted);
    font-size: 13px;
    line-height: 28px;
  }
  .code-tabs input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    opacity: 0;
    cursor: pointer;
  }
  .code-tabs > label:has(:checked) {
    background: var(--hover);
    color: var(--text);
  }
  .code-tabs > label:has(:focus-visible) {
    outline: 2px solid var(--accent);
  }
  .code-tabs > pre {
    order: 1;
    width: 100%;
    margin: 4px 0 0;
  }
  .code-tabs > label:not(:has(:checked)) + pre {
    display: none;
  }
  .preview-code > pre {
    position: relative;
    margin-top: -23px;
    border-radius: 0 0 8px 8px;
  }
  @media print {
    .code-tabs {
      display: block;
    }
    .code-tabs > label:not(:has(:checked)) + pre {
      display: block;
    }
    .scroller {
      overflow: visible;
    }
    tr,
    pre {
      break-inside: avoid;
    }
    h2,
    h3 {
      break-after: avoid;
    }
  }
`;
