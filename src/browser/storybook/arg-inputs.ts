import type { ArgModel } from '../../model/elements.js';
import { propertyNameOf } from '../../model/ids.js';
import type { ComponentSpec } from '../../model/registry.js';
import { specsByTag } from '../canvas/elements/library.js';
import { liveElementOf, type LiveElement } from '../canvas/elements/live-element.js';
import { Input, type InputScope } from '../canvas/inputs/input.js';
import { makeInputs } from '../canvas/inputs/make-inputs.js';
import { valueAt, type Combined } from './annotations.js';
import { knobOfArg } from './arg-knobs.js';
import type { ArgType, ControlOptions } from './types.js';

/** The element's class, if the story has defined it and it can be made by itself. */
export function liveElementIfDefined(tag: string | undefined): LiveElement | undefined {
  try {
    return tag && customElements.get(tag) ? liveElementOf(tag) : undefined;
  } catch {
    return undefined;
  }
}

/** `parameters.controls.include` and `exclude` are each a list of names or a pattern. */
function isListed({ parameters }: Combined, name: string): boolean {
  const matches = (filter: unknown): boolean =>
    Array.isArray(filter) ? filter.includes(name) : name.search(filter as RegExp) >= 0;
  const include = valueAt(parameters, 'controls.include');
  const exclude = valueAt(parameters, 'controls.exclude');
  const isOff = valueAt(parameters, 'controls.disable') ?? valueAt(parameters, 'controls.disabled');
  return !isOff && (!include || matches(include)) && !(exclude && matches(exclude));
}

function argInput(
  story: Combined,
  name: string,
  argType: ArgType,
  scope: InputScope,
  known: ArgModel | undefined,
): Input {
  const start = story.args[name];
  // A value that the story does not give is undefined, whatever the element's type allows.
  const model: ArgModel = { kind: 'unknown', ...known, name, nullable: false, optional: false };
  const { control, table, description, action } = argType;
  const label = argType.name ?? name;
  const isOff = (control as ControlOptions | undefined)?.disable || table?.disable || table?.readonly;
  // A function must reach the story as it is, so that a spy is still one.
  const knob =
    typeof start === 'function' || action ? undefined : knobOfArg(model, argType, start, story.parameters);
  const options = { label, description, hidden: !!isOff || !isListed(story, label) };
  return new Input(
    {
      scope,
      group: 'arg',
      member: model,
      model,
      chooseKnob: () => knob,
      given: name in story.args ? () => start : undefined,
      isClosed: !knob,
      mayBeMarkup: true,
      // Where `null` is an option, the input must start from the knob for that option to be the chosen one.
      options: start === null && knob?.control.type === 'select' ? Object.assign(knob, options) : options,
      category: table?.category,
    },
    start,
  );
}

/** The story's args, and after them what the manifest lists and the story does not name. */
export function makeArgInputs(story: Combined, scope: InputScope, spec: ComponentSpec): Input[] {
  const stands = (name: string, arg: ArgModel): boolean =>
    [arg.name, arg.attribute].includes(name) || arg.name === propertyNameOf(name);
  const names = Object.keys(story.argTypes);
  const own = Object.entries(story.argTypes).map(([name, argType]) =>
    argInput(
      story,
      name,
      argType,
      scope,
      spec.args.find((arg) => stands(name, arg)),
    ),
  );

  const live = spec.tag === story.component ? liveElementIfDefined(spec.tag) : undefined;
  if (!live) return own;
  specsByTag.set(live.tag, spec);
  // Slots are left to the story, whose template would break if its children were replaced.
  const others = makeInputs(scope, { ...spec, slots: [] }, {}, live).filter(({ name, source }) => {
    const isNamed = names.some((each) => (source.model ? stands(each, source.model) : each === name));
    return !isNamed && !source.undocumented && isListed(story, name);
  });
  for (const { source } of others) if (source.model && own.length) source.category = 'More properties';
  return [...own, ...others];
}
