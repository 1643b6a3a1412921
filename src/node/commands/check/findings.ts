import type { ArgModel, ElementModel } from '../../../model/elements.js';
import type { Observation, ObservedArg } from '../../../model/observation.js';

export interface Finding {
  tag: string;
  /** `error`: the element does not work. `warning`: the manifest is wrong. `note`: a description is missing. */
  severity: 'error' | 'warning' | 'note';
  code: string;
  member?: string;
  message: string;
}

type OwnFinding = Omit<Finding, 'tag'>;

function warning(code: string, member: string, message: string): OwnFinding {
  return { severity: 'warning', code, member, message };
}

function wrongDefault(arg: ArgModel, observed: ObservedArg | undefined): OwnFinding[] {
  if (arg.default === undefined || !observed) return [];
  const listed = JSON.stringify(arg.default);
  const real = observed.defaults.map((value) => JSON.stringify(value));
  const last = real.at(-1);
  if (last === undefined || real.includes(listed)) return [];
  const message = `The manifest says ${listed}, and the element has ${last === 'null' ? 'none' : last}.`;
  return [warning('wrong-default', arg.name, message)];
}

function unresolvedType({ kind, type, name }: ArgModel): OwnFinding[] {
  if (kind !== 'unknown' || type === 'any' || type === 'unknown') return [];
  return [
    warning('unresolved-type', name, type ? `The type ${type} could not be resolved.` : 'It has no type.'),
  ];
}

function getterOnly({ name }: { name: string }): OwnFinding {
  return warning('getter-only', name, 'It is listed as writable, and has no setter.');
}

function compareArg(arg: ArgModel, { args }: Observation): OwnFinding[] {
  const observed = args.find(({ name }) => name === arg.name);
  if (observed?.isGetterOnly) return [getterOnly(arg)];
  return [...wrongDefault(arg, observed), ...unresolvedType(arg)];
}

function failure({ error, logged, isDefined }: Observation): OwnFinding[] {
  const text = error ?? logged;
  if (!text) return [];
  const [firstLine = text] = text.split('\n');
  return [{ severity: 'error', code: isDefined ? 'throws' : 'never-defined', message: firstLine }];
}

function unlisted({ args, unlistedSlots }: Observation): OwnFinding[] {
  const attributes = args.filter((arg) => arg.isUndocumented).map((arg) => arg.attribute ?? arg.name);
  return [
    ...attributes.map((name) =>
      warning('unlisted-attribute', name, 'It is observed, and not in the manifest.'),
    ),
    ...unlistedSlots.map((name) =>
      warning('unlisted-slot', name || '(default)', 'It is rendered, and not in the manifest.'),
    ),
  ];
}

function undescribed(model: ElementModel): OwnFinding[] {
  const { args, slots, events, methods, cssProperties, cssParts, cssStates } = model;
  const lists = {
    property: args,
    slot: slots,
    event: events,
    method: methods,
    'CSS property': cssProperties,
    part: cssParts,
    state: cssStates,
  };
  const note = (what: string, member?: string): OwnFinding => ({
    severity: 'note',
    code: 'no-description',
    member,
    message: `The ${what} has no description.`,
  });
  return [
    ...(model.description || model.summary ? [] : [note('element')]),
    ...Object.entries(lists).flatMap(([what, list]) =>
      list.filter((each) => !each.description).map(({ name }) => note(what, name || '(default)')),
    ),
  ];
}

/** Where the manifest and the live element disagree, and what nobody has described. */
export function findingsOf(model: ElementModel, observation: Observation): Finding[] {
  const findings = [
    ...failure(observation),
    ...model.args.flatMap((arg) => compareArg(arg, observation)),
    ...model.skipped.filter(({ isListedWritable }) => isListedWritable).map(getterOnly),
    ...unlisted(observation),
    ...undescribed(model),
  ];
  return findings.map((finding) => ({ tag: model.tag, ...finding }));
}
