import type { ArgModel, Documented } from '../../model/elements.js';
import type { ComponentSpec } from '../../model/registry.js';
import { knobForCss, knobForShape, knobForSlot, withControl } from '../knobs/infer-knob.js';
import { knobs } from '../knobs/knobs.js';
import { argKind, toArg } from '../story/arg.js';
import type { AnyStory } from '../story/story.js';
import { Input, type InputSource } from './input.js';
import type { LiveElement } from './live-element.js';

/** Lays what the story says about an input over what the manifest and the element say. */
function makeInput(source: InputSource, start: unknown, declaration: unknown): Input {
  if (declaration === undefined) return new Input(source, start);
  const arg = toArg(declaration);
  const noKnob = { ...source, chooseKnob: () => undefined };
  switch (arg[argKind]) {
    case 'fixed':
      return new Input({ ...noKnob, given: () => arg.value }, arg.value);
    case 'computed':
      return new Input({ ...noKnob, given: arg.compute }, undefined);
    case 'knob':
      return new Input({ ...source, options: arg, chooseKnob: () => arg, given: () => arg.value }, arg.value);
    case 'auto': {
      const chooseKnob: InputSource['chooseKnob'] = (value) => {
        const knob = source.chooseKnob(value);
        return knob && withControl(knob, arg.control);
      };
      const isGiven = 'value' in arg;
      const given = isGiven ? () => arg.value : source.given;
      return new Input({ ...source, options: arg, chooseKnob, given }, isGiven ? arg.value : start);
    }
  }
}

function naturalValue({ kind, options, nullable, optional }: ArgModel): unknown {
  if (optional) return undefined;
  if (nullable) return null;
  const naturals: Record<string, unknown> = { boolean: false, number: 0, string: '', enum: options?.[0] };
  return naturals[kind];
}

function declared(values: object | undefined, name: string): unknown {
  return values && Object.hasOwn(values, name) ? Reflect.get(values, name) : undefined;
}

function argInput(
  model: ArgModel,
  story: AnyStory,
  live: LiveElement | undefined,
  undocumented = false,
): Input {
  const source: InputSource = {
    group: 'arg',
    member: model,
    model,
    undocumented,
    chooseKnob(value) {
      if (live?.access(model) === 'none') return undefined;
      const isBareAttribute = model.kind === 'unknown' && model.attribute && (value ?? null) === null;
      return isBareAttribute && !model.type ? knobs.text('') : knobForShape(model, value, model.name);
    },
  };
  if (live) return makeInput(source, live.read(live.pristine, model), declared(story.args, model.name));
  // A default that is not a literal stays undefined, so that the constructor's own applies.
  const hasCodeDefault = model.default === undefined && model.defaultText !== undefined;
  const start = hasCodeDefault ? undefined : 'default' in model ? model.default : naturalValue(model);
  return makeInput({ ...source, given: () => start }, start, declared(story.args, model.name));
}

export function slotInput(slot: Documented, declaration: unknown, undocumented = false): Input {
  const chooseKnob: InputSource['chooseKnob'] = (value) =>
    typeof value === 'string' ? knobForSlot() : undefined;
  return makeInput({ group: 'slot', member: slot, chooseKnob, undocumented }, '', declaration);
}

/** Members that the story names and the manifest does not: JavaScript stories have no compiler to stop them. */
function unlisted(values: object | undefined, known: readonly { name: string }[]): { name: string }[] {
  const names = new Set(known.map(({ name }) => name || 'default'));
  return Object.keys(values ?? {}).flatMap((name) => (names.has(name) ? [] : [{ name }]));
}

export function makeInputs(spec: ComponentSpec, story: AnyStory, element: LiveElement | undefined): Input[] {
  const live = spec.customArgs ? undefined : element;
  const found =
    live?.undocumentedArgs([
      ...spec.args.flatMap((arg) => [arg.name, arg.attribute ?? '']),
      ...spec.hiddenArgs,
    ]) ?? [];
  const extraArgs = unlisted(story.args, [...spec.args, ...found]).map(({ name }): ArgModel => ({
    name,
    kind: 'unknown',
  }));
  const extraSlots = unlisted(story.slots, spec.slots).map(({ name }) => ({
    name: name === 'default' ? '' : name,
  }));
  return [
    ...[...spec.args, ...extraArgs].map((model) => argInput(model, story, live)),
    ...found.map((model) => argInput(model, story, live, true)),
    ...[...spec.slots, ...extraSlots].map((slot) =>
      slotInput(slot, declared(story.slots, slot.name || 'default')),
    ),
    ...[...spec.cssProperties, ...unlisted(story.css, spec.cssProperties)].map(
      (property: Documented & { default?: string }) =>
        makeInput(
          { group: 'css', member: property, chooseKnob: (value) => knobForCss(property, String(value)) },
          property.default ?? '',
          declared(story.css, property.name),
        ),
    ),
  ];
}
