import { css } from 'lit';

export const formStyles = css`
  form {
    display: grid;
    gap: 6px;
  }
  textarea.field {
    height: 64px;
    padding: 4px 8px;
    resize: vertical;
  }
  .actions {
    display: flex;
    align-items: center;
    justify-content: end;
    gap: 4px;
  }
`;

export const threadStyles = css`
  :host {
    display: flex;
    align-items: start;
    gap: 8px;
    padding: 10px 12px 8px;
    border-top: 1px solid var(--line);
  }
  .messages {
    display: grid;
    flex: 1;
    grid-template-columns: minmax(0, 1fr);
    gap: 6px;
    min-width: 0;
  }
  .message + .message {
    padding-left: 10px;
    border-left: 2px solid var(--line);
  }
  .byline {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 20px;
    font-size: 12px;
    white-space: nowrap;
  }
  b {
    font-weight: 600;
  }
  p {
    margin: 0;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .link {
    min-height: 24px;
    margin-block: -2px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--accent);
    cursor: pointer;
  }
  .link:hover {
    text-decoration: underline;
  }
  .message .link,
  label {
    margin-left: auto;
  }
  label {
    display: flex;
    align-items: center;
    gap: 2px;
    accent-color: var(--accent);
  }
`;
