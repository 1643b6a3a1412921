// Fences with a `tab` label. They are radio buttons, so they work with no script.
import { fenceInfo } from './github-markdown.js';
import { element, type TreeElement } from './tree.js';

export function tabLabelOf({ attributes }: TreeElement): string | undefined {
  const [, quoted, bare] = /\stab=(?:"([^"]+)"|(\S+))/.exec(attributes[fenceInfo] ?? '') ?? [];
  return quoted ?? bare;
}

/** `name` is unique in the page. */
export function codeTabs(fences: TreeElement[], name: string): TreeElement {
  const children = fences.flatMap((fence, index) => {
    const radio = { html: `<input type="radio" name="${name}"${index ? '' : ' checked'}>`, markdown: '' };
    return [element('label', {}, radio, tabLabelOf(fence) ?? ''), fence];
  });
  return element(
    'div',
    { class: 'code-tabs', role: 'group', 'aria-label': 'Versions of the code' },
    ...children,
  );
}
