import type { Problem } from '../../model/messages.js';
import { nullKeyOf, type Params } from '../../model/route.js';
import type { StoryContext } from '../story/context.js';
import type { Input } from './input.js';
import { messageOf } from './print-value.js';
import { holdsScriptUrl, safeMarkup } from './untrusted.js';

async function decode(input: Input, text: string): Promise<unknown> {
  const value = input.knob?.decode(text);
  if (input.source.group === 'slot') return safeMarkup(String(value));
  if (holdsScriptUrl(value)) throw new Error('A URL that runs script is not allowed.');
  return value;
}

function useStart(input: Input, context: StoryContext): void {
  const { given } = input.source;
  input.text = undefined;
  input.isSet = !!(given ?? input.updated);
  input.value = input.updated ? input.updated.value : given ? given(context) : input.start;
  const wasMutated = given && input.knob && input.encode(input.value) !== input.initial;
  if (wasMutated && typeof input.value === 'object') input.value = input.knob?.decode(input.initial);
}

/** Gives each input its value: the link's, else the story's, else the element's own. */
export async function resolveInputs(
  inputs: Input[],
  params: Params,
  context: StoryContext,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const input of inputs) {
    const text = input.knob && params[input.key];
    if (input.knob && input.isNullable && params[nullKeyOf(input.key)] === 'true') {
      Object.assign(input, { value: input.emptyValue, isSet: true, text: undefined });
    } else if (text === undefined) {
      useStart(input, context);
    } else if (text !== input.text) {
      try {
        Object.assign(input, { value: await decode(input, text), isSet: true, text });
      } catch (error) {
        problems.push({ key: input.key, message: messageOf(error) });
        // Otherwise the last good value stays.
        if (input.text === undefined) useStart(input, context);
      }
    }
  }
  return problems;
}

/** Keys of the link that no knob of this story answers to. */
export function unknownKeys(inputs: Input[], params: Params): Problem[] {
  const known = new Set(
    inputs.flatMap((input) => (input.knob ? [input.key, input.isNullable ? nullKeyOf(input.key) : ''] : [])),
  );
  return Object.keys(params)
    .filter((key) => /^(arg|slot|css|null)\./.test(key) && !known.has(key))
    .map((key) => ({ key, message: 'This story has no such knob.' }));
}
