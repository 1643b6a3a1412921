import picomatch from 'picomatch';
import type { ElementModel } from '../../../model/elements.js';
import type { Config, ElementConfig } from '../../project/config/config.js';

export function tagFilter({ tags }: Config): (tag: string) => boolean {
  const isIncluded = picomatch(tags?.include ?? ['*']);
  const isExcluded = picomatch(tags?.exclude ?? []);
  return (tag) => isIncluded(tag) && !isExcluded(tag);
}

/** Every entry of `elements` that matches the tag, later ones over earlier ones. */
export function configOfElement({ elements = {} }: Config, tag: string): ElementConfig {
  return Object.entries(elements)
    .filter(([pattern]) => pattern === tag || picomatch.isMatch(tag, pattern))
    .reduce<ElementConfig>(
      (all, [, entry]) => ({ ...all, ...entry, args: { ...all.args, ...entry.args } }),
      {},
    );
}

export function correctArgs(element: ElementModel, { args = {} }: ElementConfig): void {
  for (const [name, correction] of Object.entries(args)) {
    const index = element.args.findIndex((arg) => arg.name === name || arg.attribute === name);
    const arg = element.args[index] ?? { name, kind: 'unknown' };
    element.skipped = element.skipped.filter((member) => member.name !== arg.name);
    if (!correction) {
      if (index >= 0) element.args.splice(index, 1);
      element.skipped.push({ name: arg.name, reason: 'config' });
      continue;
    }
    const kind = correction.kind ?? (correction.options ? 'enum' : undefined);
    const retyped = kind && {
      kind,
      options: undefined,
      optionLabels: undefined,
      open: undefined,
      type: undefined,
    };
    const defaultText = 'default' in correction ? JSON.stringify(correction.default) : arg.defaultText;
    element.args[index < 0 ? element.args.length : index] = {
      ...arg,
      ...retyped,
      ...correction,
      defaultText,
    };
  }
}
