import { css } from 'lit';

export const overviewStyles = css`
  :host {
    display: block;
    overflow: auto;
    padding: 40px clamp(16px, 4%, 40px) 96px;
  }
  h1 {
    margin: 0;
    font-size: 28px;
    font-weight: 650;
    letter-spacing: -0.02em;
    line-height: 1.25;
    overflow-wrap: anywhere;
  }
  h1 + p {
    margin: 4px 0 24px;
  }
  h2 {
    margin: 32px 0 12px;
    overflow-wrap: anywhere;
    font-size: 16px;
    font-weight: 600;
  }
  h2 a,
  .card a {
    color: inherit;
    text-decoration: none;
  }
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(clamp(150px, 20vw, 232px), 1fr));
    gap: 16px;
    margin-bottom: 16px;
  }
  .card {
    position: relative;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .card:hover,
  .card:has(:focus-visible) {
    border-color: var(--accent);
  }
  .card a {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 8px 12px;
    outline: 0;
    font-weight: 500;
  }
  .card a::after {
    content: '';
    position: absolute;
    inset: 0;
  }
  .badge {
    position: absolute;
    top: 8px;
    right: 8px;
    background: var(--surface);
  }
  .card p {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 3;
    overflow: hidden;
    margin: -4px 12px 10px;
  }
  .thumbnail {
    display: block;
    height: 144px;
    background:
      radial-gradient(circle, var(--line) 3px, transparent 3.5px) center / 14px 14px no-repeat,
      radial-gradient(circle, var(--line) 3px, transparent 3.5px) calc(50% - 14px) 50% / 14px 14px no-repeat,
      radial-gradient(circle, var(--line) 3px, transparent 3.5px) calc(50% + 14px) 50% / 14px 14px no-repeat,
      var(--sunken);
    overflow: hidden;
    border-bottom: 1px solid var(--line);
  }
`;
