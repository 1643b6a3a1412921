import type { ArgModel, SkippedMember } from '../../model/elements.js';
import { relativePath } from '../base/paths.js';
import { loadProject, type SourceFlags } from '../project/project.js';
import { loadElements, type SourcedElement } from '../read/manifest/load-elements.js';
import { makeReaders } from '../read/readers.js';
import { findElement } from './shared/find-element.js';
import { table, warn } from './shared/report.js';

const reasons: Record<SkippedMember['reason'], string> = {
  private: 'it is private or protected',
  static: 'it is static',
  internal: "it is the framework's or the element's own machinery",
  readonly: 'it is read-only',
  config: 'the config removes it',
};

function knobAndReason({
  kind,
  options = [],
  open,
  type,
  attribute,
  isGetter,
  default: value,
}: ArgModel): [string, string] {
  const because = type
    ? `its type is ${type}`
    : value === undefined
      ? 'that is how it is declared'
      : `its default is ${JSON.stringify(value)}`;
  if (isGetter)
    return [
      'none, as a rule',
      'it is a getter; it gets a knob only if the live element reads it from its attribute',
    ];
  if (kind === 'enum')
    return [
      open ? 'text with suggestions' : 'select',
      `${type && /['"|]/.test(type) ? 'its type' : (type ?? 'it')} allows ${options.map((option) => JSON.stringify(option)).join(', ')}`,
    ];
  if (kind === 'function') return ['none', `${because}, a function`];
  if (kind === 'array' || kind === 'object') return ['JSON, if plain data', because];
  if (kind !== 'unknown') return [kind === 'string' ? 'text' : kind, because];
  if (type) return ['by its live value', `its type ${type} could not be resolved`];
  return [attribute ? 'by its live value, else text' : 'by its live value', 'it has no type'];
}

function explain({ model, definitions }: SourcedElement): string {
  const rows = [
    ...model.args.map((arg) => {
      const [knob, reason] = knobAndReason(arg);
      return [
        arg.name,
        arg.attribute ?? '',
        (arg.defaultText ?? JSON.stringify(arg.default) ?? '').slice(0, 24),
        knob,
        reason + (arg.inheritedFrom ? ` (from ${arg.inheritedFrom})` : ''),
      ];
    }),
    ...model.skipped.map(({ name, reason }) => [name, '', '', 'none', reasons[reason]]),
  ];
  const { slots, events, methods, cssProperties, cssParts, cssStates } = model;
  const lists = Object.entries({ slots, events, methods, cssProperties, cssParts, cssStates }).flatMap(
    ([title, list]) =>
      list.length ? [[`${title}:`, list.map(({ name }) => name || '(default)').join(', ')]] : [],
  );
  const from = definitions[0] ? relativePath('.', definitions[0]) : 'no module that could be found';
  return [
    `<${model.tag}> from ${from}`,
    table([['MEMBER', 'ATTRIBUTE', 'DEFAULT', 'KNOB', 'WHY'], ...rows]),
    table(lists),
  ]
    .join('\n\n')
    .trimEnd();
}

export async function inspect(
  tag: string | undefined,
  flags: SourceFlags & { json?: boolean },
): Promise<void> {
  const project = await loadProject(flags);
  const readers = makeReaders(project);
  const { elements, warnings, analysis, emptyError } = await loadElements(project, readers);
  readers.types.finish();
  if (emptyError) throw emptyError;
  // The element may be in a file that was skipped.
  if (tag !== undefined && !elements.some(({ model }) => model.tag === tag)) warn(analysis?.skipped ?? []);
  const element = tag === undefined ? undefined : findElement(elements, tag);
  const diagnostics = warnings.filter((warning) => !tag || warning.tag === tag);
  if (flags.json) {
    const report = {
      elements: (element ? [element] : elements).map(({ model }) => model),
      diagnostics: diagnostics.map((each) => ({
        ...each,
        file: each.file && relativePath(project.root, each.file),
      })),
    };
    return console.log(JSON.stringify(report, null, 2));
  }
  warn(diagnostics);
  const counts = elements.map(({ model }) => [
    model.tag,
    ...[model.args, model.slots, model.events, model.cssProperties].map(({ length }) => String(length)),
  ]);
  console.log(
    element ? explain(element) : table([['TAG', 'ARGS', 'SLOTS', 'EVENTS', 'CSS PROPERTIES'], ...counts]),
  );
}
