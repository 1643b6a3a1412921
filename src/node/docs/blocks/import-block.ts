import { highlight } from '../highlight.js';
import type { Block } from './block.js';

export const importBlock: Block = ({ page, importCode }) => {
  if (!importCode) return;
  page.heading(2, 'Import');
  page.html(`<pre><code>${highlight(importCode, 'js')}</code></pre>`);
};
