import { css } from 'lit';

export const docsStyles = css`
  :host {
    display: block;
    overflow: auto;
    container-type: inline-size;
  }
  .page {
    display: flex;
    justify-content: center;
  }
  .contents {
    position: sticky;
    top: 0;
    flex: none;
    align-self: start;
    width: 192px;
    max-height: 90vh;
    padding: 48px 16px 0 0;
    overflow: auto;
  }
  .contents a {
    display: block;
    padding: 3px 0 3px 12px;
    border-left: 1px solid var(--line);
    color: var(--muted);
    text-decoration: none;
  }
  .contents a:hover {
    color: var(--text);
  }
  .contents .level-3 {
    padding-left: 24px;
  }
  @container (max-width: 1040px) {
    .contents {
      display: none;
    }
  }
  article {
    flex: 1;
    min-width: 0;
    max-width: 920px;
    padding: 40px 40px 96px;
    font-size: 14px;
    line-height: 1.65;
    overflow-wrap: break-word;
  }
  .neighbours {
    display: flex;
    gap: 16px;
    margin-top: 56px;
    padding-top: 16px;
    border-top: 1px solid var(--line);
  }
  .neighbours a {
    min-width: 0;
    font-weight: 500;
    text-decoration: none;
  }
  .neighbours small {
    display: block;
    color: var(--muted);
    font-size: 12px;
    font-weight: 400;
  }
  .neighbours [rel='next'] {
    margin-left: auto;
    text-align: right;
  }
  .all-pages ul {
    margin: 0;
    padding-left: 20px;
    list-style: none;
    line-height: 28px;
  }
  .all-pages > ul {
    padding: 0;
  }
  @media print {
    :host {
      overflow: visible;
    }
    .page {
      display: block;
    }
    .contents,
    .neighbours {
      display: none;
    }
    .page article {
      max-width: none;
      padding: 0;
    }
    .page .authored {
      contain: none;
      overflow: visible;
    }
  }
  /* Nothing that an author positions can cover the shell. */
  .authored {
    contain: paint;
    overflow: auto hidden;
    margin: 0 -8px;
    padding: 0 8px;
  }
  /* Margins do not collapse through it, so it takes back the one above. */
  :is(.facts, h3) + .authored {
    margin-top: -12px;
  }
  @container (max-width: 640px) {
    article {
      padding: 24px 16px 64px;
    }
  }
`;
