import { css } from 'lit';
import { base, prose } from '../shared/styles.js';

export const styles = css`
  ${base}
  ${prose}

  :host {
    display: block;
    /* The sides line the content up with the first label. */
    padding: var(--demo-tab-padding, 1em) 0.5rem;
    font-size: 0.9375rem;
  }
`;
