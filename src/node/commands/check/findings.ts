import type { ArgModel, ElementModel } from '../../../model/elements.js';
import type { Observation, ObservedArg } from '../../../model/observation.js';

export interface Finding {
  tag: string;
  /** An error is an element that does not work; a warning, a manifest that is wrong; a note, one that is thin. */
  severity: 'error' | 'warning' | 'note';
  code: string;
  member?: string;
  message: string;
}

type OwnFinding = Omit<Finding, 'tag'>;

function warning(code: string, member: string, message: string): OwnFinding {
  return { severity: 'warning', code, member, message };
}

function compareArg(arg: ArgModel, observed: ObservedArg | undefined): OwnFinding[] {
  if (observed?.isGetterOnly)
    return [warning('getter-only', arg.name, 'It is listed as writable, and has no setter.')];
  const findings: OwnFinding[] = [];
  const [listed, real] = [
    JSON.stringify(arg.default),
    observed?.defaults.map((value) => JSON.stringify(value)) ?? [],
  ];
  if (arg.default !== undefined && real.length && !real.includes(listed)) {
    findings.push(
      warning(
        'wrong-default',
        arg.name,
        `The manifest says ${listed}, and the element has ${real.at(-1)?.replace(/^null$/, 'none')}.`,
      ),
    );
  }
  if (arg.kind === 'unknown' && !/^(any|unknown)$/.test(arg.type ?? '')) {
    findings.push(
      warning(
        'unresolved-type',
        arg.name,
        arg.type ? `The type ${arg.type} could not be resolved.` : 'It has no type.',
      ),
    );
  }
  return findings;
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
  const { isDefined, args, unlistedSlots } = observation;
  const error = observation.error ?? observation.logged;
  const failure: OwnFinding[] = error
    ? [
        {
          severity: 'error',
          code: isDefined ? 'throws' : 'never-defined',
          message: error.split('\n')[0] ?? '',
        },
      ]
    : [];
  return [
    ...failure,
    ...model.args.flatMap((arg) =>
      compareArg(
        arg,
        args.find(({ name }) => name === arg.name),
      ),
    ),
    ...args
      .filter((arg) => arg.isUndocumented)
      .map((arg) =>
        warning('unlisted-attribute', arg.attribute ?? arg.name, 'It is observed, and not in the manifest.'),
      ),
    ...unlistedSlots.map((name) =>
      warning('unlisted-slot', name || '(default)', 'It is rendered, and not in the manifest.'),
    ),
    ...undescribed(model),
  ].map((finding) => ({ tag: model.tag, ...finding }));
}
