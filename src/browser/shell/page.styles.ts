// The stylesheet of a page's own file. It is made from the shell's styles when the package is built, so the two look
// the same. No script imports this.
import { css, unsafeCSS, type CSSResult } from 'lit';
import { iconPaths, type IconName } from '../ui/icons.js';
import { base, tokens } from '../ui/theme.js';
import { highlightStyles } from '../views/code/code.styles.js';
import { authoredStyles } from '../views/docs/authored-html.styles.js';
import { docsStyles } from '../views/docs/docs.styles.js';
import { overviewStyles } from '../views/docs/overview.styles.js';
import { previewSizes } from '../views/docs/preview.styles.js';
import { proseStyles } from '../views/docs/prose.styles.js';
import { navStyles } from './nav.styles.js';
import { shellStyles } from './shell.styles.js';

interface Scoped {
  /** What stands in for the shadow root's host. */
  within: string;
  /** What the styles must not reach, as they could not in a shadow root. */
  except?: string;
  styles: CSSResult[];
}

function iconRule(name: IconName): CSSResult {
  const svg = `<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' fill='none' stroke='black' stroke-width='1.5' stroke-linecap='round' stroke-linejoin='round'><path d='${iconPaths[name]}'/></svg>`;
  return unsafeCSS(`.icon.is-${name} { --picture: url("data:image/svg+xml,${svg}") }`);
}

const icons = (['chevron', 'search', 'component', 'folder', 'page', 'story', 'menu', 'board'] as const).map(
  iconRule,
);

/** For what only a page's file has, or draws in another way. */
const own = css`
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    background: var(--muted);
    -webkit-mask: var(--picture) center / contain no-repeat;
    mask: var(--picture) center / contain no-repeat;
  }
  .side .row {
    position: static;
  }
  .side .row[aria-current] {
    background: var(--accent-soft);
    color: var(--accent);
    font-weight: 500;
  }
  .row[aria-current] .icon {
    background: var(--accent);
  }
  .twisty .icon {
    width: 12px;
  }
  .open .twisty .icon {
    rotate: 90deg;
  }
  .side .search {
    display: flex;
    flex: none;
    align-items: center;
    gap: 7px;
    width: auto;
    height: 32px;
    padding-left: 7px;
    color: var(--muted);
    text-decoration: none;
  }
  main {
    border-left: 1px solid var(--line);
  }
  .menu,
  .with-script {
    display: none;
  }
  .preview {
    display: flex;
    flex-direction: column;
    height: var(--preview-height);
    margin: 16px 0;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: 8px;
  }
  .preview pre {
    flex: 1;
    margin: 0;
    border: 0;
    border-radius: 0;
  }
  .preview > a {
    margin-top: auto;
    padding: 7px 16px;
    font-size: 13px;
  }
  /* With script, a live story is about to take the place of the code. */
  @media (scripting: enabled) {
    .with-script {
      display: revert;
    }
    .without-script,
    .preview > * {
      display: none;
    }
  }
  @media (scripting: none), print {
    .preview {
      height: auto;
    }
    .thumbnail {
      display: none;
    }
  }
  @media (max-width: 800px) {
    .frame-nav {
      display: none;
    }
    main {
      border: 0;
    }
    .menu {
      display: inline-flex;
    }
  }
`;

export const pageStyles: Scoped[] = [
  { within: 'tagbook-page', styles: [tokens, base] },
  { within: 'tagbook-page', except: '.docs *, .overview *', styles: [shellStyles] },
  { within: '.side', styles: [navStyles] },
  { within: '.overview', styles: [overviewStyles] },
  { within: '.docs', styles: [docsStyles, proseStyles, highlightStyles] },
  { within: '.preview', styles: [previewSizes] },
  { within: '.authored > div', styles: [authoredStyles] },
  { within: 'tagbook-page', styles: [own, ...icons] },
];
