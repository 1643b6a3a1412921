import picomatch from 'picomatch';
import type { ArgModel, ElementModel } from '../../../model/elements.js';
import type { Config, ElementConfig } from '../../project/config/config.js';

export function tagFilter({ tags }: Config): (tag: string) => boolean {
  const isIncluded = picomatch(tags?.include ?? ['*']);
  const isExcluded = picomatch(tags?.exclude ?? []);
  return (tag) => isIncluded(tag) && !isExcluded(tag);
}

/** Every entry of `elements` that matches the tag, later ones over earlier ones. */
export function configOfElement({ elements = {} }: Config, tag: string): ElementConfig {
  let merged: ElementConfig = {};
  for (const [pattern, entry] of Object.entries(elements)) {
    if (pattern === tag || picomatch.isMatch(tag, pattern))
      merged = { ...merged, ...entry, args: { ...merged.args, ...entry.args } };
  }
  return merged;
}

type Correction = Exclude<NonNullable<ElementConfig['args']>[string], false>;

/** The arg with another kind, and without what was known of its old type. */
function retyped(arg: ArgModel, kind: ArgModel['kind']): ArgModel {
  return { ...arg, kind, options: undefined, optionLabels: undefined, open: undefined, type: undefined };
}

function corrected(arg: ArgModel, correction: Correction): ArgModel {
  const kind = correction.kind ?? (correction.options ? 'enum' : undefined);
  const base = kind ? retyped(arg, kind) : arg;
  const defaultText = 'default' in correction ? JSON.stringify(correction.default) : arg.defaultText;
  return { ...base, ...correction, defaultText };
}

/** Changes, adds or removes the args that the config names. */
export function correctArgs(element: ElementModel, { args = {} }: ElementConfig): void {
  for (const [name, correction] of Object.entries(args)) {
    const index = element.args.findIndex((arg) => arg.name === name || arg.attribute === name);
    const isKnown = index >= 0;
    const arg = element.args[index] ?? { name, kind: 'unknown' };
    element.skipped = element.skipped.filter((member) => member.name !== arg.name);
    if (!correction) {
      if (isKnown) element.args.splice(index, 1);
      element.skipped.push({ name: arg.name, reason: 'config' });
    } else if (isKnown) element.args[index] = corrected(arg, correction);
    else element.args.push(corrected(arg, correction));
  }
}
