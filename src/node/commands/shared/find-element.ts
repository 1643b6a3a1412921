import { didYouMean, UserError } from '../../base/diagnostics.js';
import type { SourcedElement } from '../../read/manifest/load-elements.js';

export function findElement(elements: readonly SourcedElement[], tag: string): SourcedElement {
  const element = elements.find(({ model }) => model.tag === tag);
  if (element) return element;
  const tags = elements.map(({ model }) => model.tag);
  const remedy = `${didYouMean(tag, tags)}\`tagbook inspect\` lists the tags that were found.`;
  throw new UserError({ code: 'unknown-tag', message: `No element has the tag "${tag}".`, remedy });
}
