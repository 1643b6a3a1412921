import type { Documentation } from '../../../read/stories/component.js';
import { fromMarkdown } from '../../html/from-markdown.js';
import type { TreeNode } from '../../html/tree.js';
import { renderMarkdown } from '../../markdown.js';
import type { MdxPage } from '../mdx-page.js';
import type { Props } from '../run/react.js';
import { absenceOf } from '../run/unavailable.js';

/** One of Storybook's doc blocks. */
export type Block = (props: Props, page: MdxPage) => TreeNode[];

/** A prop that should be text. Throws for one that cannot be had at build time. */
export function textProp(value: unknown): string | undefined {
  const absence = absenceOf(value);
  if (absence) throw new Error(absence.reason);
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
}

/** `topLevel` is the level that its highest headings take. */
export function description(docs: Documentation | undefined, topLevel: number): TreeNode[] {
  if (!docs) return [];
  if (docs.storybookFile) return fromMarkdown(docs.text, docs.storybookFile, topLevel);
  return [{ html: renderMarkdown(docs.text), markdown: docs.text }];
}
