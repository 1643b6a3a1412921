import type { ArgModel, CssPropertyModel, Documented } from '../../../model/elements.js';
import type { ComponentSpec } from '../../../model/registry.js';
import { codeKnob, knobForCss, knobForShape, withControl } from '../../api/knobs/infer-knob.js';
import { argKind } from '../../api/knobs/knob.js';
import { toArg } from '../../api/story/arg.js';
import type { AnyStory } from '../../api/story/story.js';
import type { LiveElement } from '../elements/live-element.js';
import { Input, type InputScope, type InputSource } from './input.js';

/** Lays what the story says about an input over what the manifest and the element say. */
function makeInput(source: InputSource, start: unknown, declaration: unknown): Input {
  const arg = declaration === undefined ? undefined : toArg(declaration);
  if (arg?.[argKind] === 'fixed')
    return new Input({ ...source, isClosed: true, given: () => arg.value }, arg.value);
  if (arg?.[argKind] === 'computed')
    return new Input({ ...source, isClosed: true, given: arg.compute }, undefined);
  if (arg?.[argKind] === 'knob') {
    const choice = { name: 'knob', options: {} };
    return new Input(
      { ...source, options: arg, choice, chooseKnob: () => arg, given: () => arg.value },
      arg.value,
    );
  }
  const { builders, keepsValue } = source.scope;
  if (arg?.builder && !builders.some(({ id }) => id === arg.builder))
    throw new Error(
      `There is no builder "${arg.builder}". Name one of ${builders.map(({ id }) => id).join(', ')}.`,
    );
  const name = arg?.builder ?? arg?.control;
  const choice = name ? { name, options: arg?.options ?? {} } : source.model?.knob;
  const chooseKnob: InputSource['chooseKnob'] = (value) => {
    const knob = source.chooseKnob(value);
    return knob && withControl(knob, choice);
  };
  const isGiven = arg && 'value' in arg;
  const given = isGiven ? () => arg.value : source.given;
  const isKept = !name && !!source.model?.knob && keepsValue?.(source.model, !!isGiven);
  return new Input(
    { ...source, options: arg, choice, isKept, chooseKnob, given, subscribes: arg?.subscribes },
    isGiven ? arg.value : start,
  );
}

function naturalValue({ kind, options, nullable, optional }: ArgModel): unknown {
  if (optional) return undefined;
  if (nullable) return null;
  const naturals: Record<string, unknown> = {
    boolean: false,
    number: 0,
    bigint: 0n,
    string: '',
    enum: options?.[0],
  };
  return naturals[kind];
}

function declared(values: object | undefined, name: string): unknown {
  return values && Object.hasOwn(values, name) ? Reflect.get(values, name) : undefined;
}

export function slotInput(
  scope: InputScope,
  slot: Documented,
  declaration: unknown,
  undocumented = false,
): Input {
  const chooseKnob: InputSource['chooseKnob'] = (value) =>
    typeof value === 'string' ? codeKnob() : undefined;
  return makeInput({ scope, group: 'slot', member: slot, chooseKnob, undocumented }, '', declaration);
}

/** Members that the story names and the manifest does not: JavaScript stories have no compiler to stop them. */
function unlisted(values: object | undefined, known: readonly { name: string }[]): { name: string }[] {
  const names = new Set(known.map(({ name }) => name || 'default'));
  return Object.keys(values ?? {}).flatMap((name) => (names.has(name) ? [] : [{ name }]));
}

/** Without `live`, the arg is one of the story file's own, and not a property of the element. */
function argInput(
  scope: InputScope,
  model: ArgModel,
  declaration: unknown,
  live: LiveElement | undefined,
  undocumented = false,
): Input {
  const chooseKnob: InputSource['chooseKnob'] = (value) => knobForShape(model, value, model.name);
  const source: InputSource = { scope, group: 'arg', member: model, model, undocumented, chooseKnob };
  if (live) {
    const isClosed = live.isClosed(model);
    return makeInput({ ...source, isClosed }, live.read(live.pristine, model), declaration);
  }
  // A default that is not a literal stays undefined, so that the constructor's own applies.
  if (model.default === undefined && model.defaultText !== undefined) {
    const isClosed = !knobForShape(model, undefined, '') && !declaration;
    return makeInput({ ...source, isClosed, given: () => undefined }, undefined, declaration);
  }
  const start = 'default' in model ? model.default : naturalValue(model);
  return makeInput({ ...source, given: () => start }, start, declaration);
}

function cssInput(scope: InputScope, property: CssPropertyModel, declaration: unknown): Input {
  const chooseKnob: InputSource['chooseKnob'] = (value) => knobForCss(property, String(value));
  return makeInput(
    { scope, group: 'css', member: property, chooseKnob },
    property.default ?? '',
    declaration,
  );
}

export function makeInputs(
  scope: InputScope,
  spec: ComponentSpec,
  story: AnyStory,
  element: LiveElement | undefined,
): Input[] {
  const live = spec.customArgs ? undefined : element;

  const names = [
    ...spec.args.flatMap(({ name, attribute }) => [name, attribute ?? name]),
    ...spec.hiddenArgs,
  ];
  const found = live?.undocumentedArgs(names) ?? [];
  const extraArgs = unlisted(story.args, [...spec.args, ...found]).map(({ name }): ArgModel => ({
    name,
    kind: 'unknown',
  }));
  const extraSlots = unlisted(story.slots, spec.slots).map(({ name }) => ({
    name: name === 'default' ? '' : name,
  }));
  return [
    ...[...spec.args, ...extraArgs].map((model) =>
      argInput(scope, live?.withKind(model) ?? model, declared(story.args, model.name), live),
    ),
    ...found.map((model) => argInput(scope, model, declared(story.args, model.name), live, true)),
    ...[...spec.slots, ...extraSlots].map((slot) =>
      slotInput(scope, slot, declared(story.slots, slot.name || 'default')),
    ),
    ...[...spec.cssProperties, ...unlisted(story.css, spec.cssProperties)].map((property) =>
      cssInput(scope, property, declared(story.css, property.name)),
    ),
    ...spec.cssParts.map((member) =>
      makeInput({ scope, group: 'part', member, chooseKnob: codeKnob }, '', undefined),
    ),
  ];
}
