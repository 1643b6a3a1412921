import type { Problem } from '../../../model/messages.js';
import { builderKeyOf, nullKeyOf, type Params } from '../../../model/route.js';
import type { Knob } from '../../api/knobs/knob.js';
import type { StoryContext } from '../../api/story/context.js';
import { messageOf } from '../../base/message-of.js';
import { safeMarkup, withoutScriptUrl } from '../../base/untrusted.js';
import type { Input } from './input.js';

/** Text from a link is untrusted. A value that it merely picks from the story's own list is not. */
async function decode(input: Input, text: string): Promise<unknown> {
  const { knob, source } = input;
  const setting = knob?.decode(text);
  if (knob?.control.type === 'select') return setting;
  if (source.group === 'slot') return typeof setting === 'string' ? safeMarkup(setting) : setting;
  if (source.mayBeMarkup && text.includes('<'))
    return withoutScriptUrl((await import('../../base/sanitise.js')).withSafeTexts(setting));
  if (source.group !== 'arg') (await import('../../base/untrusted-css.js')).assertLocalCss(text);
  // A stateful knob has checked what it was given, and the rest of its value is the story's own.
  return (source.options as Knob<unknown> | undefined)?.open ? setting : withoutScriptUrl(setting);
}

function take(input: Input, setting: unknown, text?: string): void {
  const { builder } = input;
  // Built once for each setting, so that an update in place does not hand the element a new copy.
  const isBuilt = builder === input.builtBy && input.isSet && Object.is(setting, input.setting);
  if (!builder?.build) input.value = setting;
  else if (!isBuilt) input.value = builder.build(setting, input.target);
  Object.assign(input, { setting, text, isSet: true, builtBy: builder });
}

function useStart(input: Input, context: StoryContext): void {
  const { knob, updated, source } = input;
  if (updated) {
    Object.assign(input, { value: updated.value, isSet: true, text: undefined });
    return;
  }
  if (input.startsFromKnob && input.isInitiallyNull) return take(input, null);
  const isLeftToElement = !input.startsFromKnob && !source.given && !input.builder?.build;
  if (isLeftToElement) {
    Object.assign(input, { value: input.start, setting: input.start, isSet: false, text: undefined });
    return;
  }
  const start = input.startsFromKnob ? knob?.value : source.given?.(context);
  const wasMutated = knob && typeof start === 'object' && input.encode(start) !== input.initial;
  take(input, wasMutated ? knob.decode(input.initial) : start);
}

/**
 * Gives each input its value: the link's, else the story's, else the element's own. Once `signal` has aborted it
 * changes nothing, as the inputs may hold a later link's values.
 */
export async function resolveInputs(
  inputs: Input[],
  params: Params,
  context: StoryContext,
  signal: AbortSignal | undefined,
): Promise<Problem[]> {
  const problems: Problem[] = [];
  for (const input of inputs) {
    const builderKey = builderKeyOf(input.key);
    if (!input.useBuilder(params[builderKey]))
      problems.push({ key: builderKey, message: 'No such builder fits.' });
    if (input.builder?.load && !input.knob) {
      await input.builder.load();
      signal?.throwIfAborted();
      input.useBuilder(params[builderKey], true);
    }
    const text = input.knob && params[input.key];
    if (input.isNullable && params[nullKeyOf(input.key)] === 'true') {
      take(input, input.emptyValue);
    } else if (text === undefined) {
      useStart(input, context);
    } else if (text !== input.text) {
      try {
        const setting = await decode(input, text);
        signal?.throwIfAborted();
        take(input, setting, text);
      } catch (error) {
        signal?.throwIfAborted();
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
    inputs.flatMap(({ key, knob, isNullable }) => [
      builderKeyOf(key),
      knob && key,
      isNullable && nullKeyOf(key),
    ]),
  );
  return Object.keys(params)
    .filter((key) => /^(arg|slot|css|part|null|builder|child)\./.test(key) && !known.has(key))
    .map((key) => ({ key, message: 'This story has no such knob.' }));
}
