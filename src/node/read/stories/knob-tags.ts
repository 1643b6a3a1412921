import type { ArgModel, KnobChoice, Primitive } from '../../../model/elements.js';
import { knobNames } from '../../../model/knob-names.js';
import { didYouMean, UserError, type Diagnostic } from '../../base/diagnostics.js';
import type { Project } from '../../project/project.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import { idsIn, previewCode } from './preview-code.js';

function optionValue(text: string): Primitive {
  if (Number.isFinite(Number(text))) return Number(text);
  if (text === 'true' || text === 'false') return text === 'true';
  return text.replace(/^(["'])(.*)\1$/, '$2');
}

/** The choice, or what is wrong with the text. */
export function parseKnobTag(
  text: string,
  { kind, name: argName }: ArgModel,
  ownIds: () => string[],
): KnobChoice | Pick<Diagnostic, 'message' | 'remedy'> {
  const [name = '', ...pairs] = text.match(/(?:[^\s"']|"[^"]*"|'[^']*')+/g) ?? [];
  const known = Object.hasOwn(knobNames, name) ? knobNames[name] : undefined;
  if (!known && !ownIds().includes(name)) {
    const names = [...Object.keys(knobNames), ...ownIds()];
    return {
      message: `There is no knob or builder "${name}".`,
      remedy: `${didYouMean(name, names)}Name one of ${Object.keys(knobNames).join(', ')}, or a builder in preview.ts.`,
    };
  }
  if (known?.kinds && kind !== 'unknown' && !known.kinds.includes(kind)) {
    const fitting = Object.keys(knobNames).filter((each) => knobNames[each]?.kinds?.includes(kind) ?? true);
    return {
      message: `"${name}" is for ${known.kinds.join(' or ')} properties, and ${argName} is ${kind}.`,
      remedy: `Use one of ${fitting.join(', ')}.`,
    };
  }
  const options: KnobChoice['options'] = {};
  for (const pair of pairs) {
    const [, key = '', value = ''] = /^([a-z]\w*)=(.+)$/is.exec(pair) ?? [];
    if (!key) return { message: `"${pair}" is not an option.`, remedy: 'Write each as name=value.' };
    if (known && !known.options?.includes(key)) {
      return {
        message: `"${name}" has no option "${key}".`,
        remedy: known.options ? `It takes ${known.options.join(', ')}.` : 'It takes none.',
      };
    }
    options[key] = optionValue(value);
    if (known && typeof options[key] !== 'number')
      return { message: `"${key}" must be a number, not ${value}.`, remedy: `Write it like ${key}=10.` };
  }
  const empty = known && ['step', 'words'].find((key) => Number(options[key]) <= 0);
  if (empty) return { message: `"${empty}" must be more than 0.`, remedy: `Write it like ${empty}=10.` };
  return Number(options.min) > Number(options.max)
    ? { message: '"min" is more than "max".', remedy: 'Swap them.' }
    : { name, options };
}

/** Gives each arg the choice in its `@knob` tag. A wrong one in a package is not the user's to mend, and is ignored. */
export function applyKnobTags(project: Project, elements: readonly SourcedElement[]): void {
  let ids: string[] | undefined;
  const errors = new Map<string, Diagnostic>();
  for (const { model, knobTags, isThirdParty } of elements) {
    for (const arg of model.args) {
      if (!knobTags || !Object.hasOwn(knobTags, arg.name)) continue;
      const { text = '', ...place } = knobTags[arg.name] ?? {};
      const result = parseKnobTag(text, arg, () => (ids ??= idsIn(previewCode(project))));
      if ('name' in result) arg.knob = result;
      else if (!isThirdParty)
        errors.set(JSON.stringify(place), { code: 'invalid-knob-tag', ...place, ...result });
    }
  }
  if (errors.size) throw new UserError(...errors.values());
}
