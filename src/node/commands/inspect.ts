import type { ArgModel, ElementModel, SkippedMember } from '../../model/elements.js';
import { reportingTo, type Diagnostic } from '../base/diagnostics.js';
import { relativePath } from '../base/paths.js';
import { loadProject, type SourceFlags } from '../project/project.js';
import { loadElements, type SourcedElement } from '../read/manifest/load-elements.js';
import { makeReaders } from '../read/readers.js';
import { applyKnobTags } from '../read/stories/knob-tags.js';
import { explainKnob } from './shared/explain-knob.js';
import { findElement } from './shared/find-element.js';
import { table, warn } from './shared/report.js';

const reasons: Record<SkippedMember['reason'], string> = {
  private: 'it is private or protected',
  static: 'it is static',
  internal: "it is the framework's or the element's own machinery",
  readonly: 'it is read-only',
  config: 'the config removes it',
};

const longestDefault = 24;

function argRow(arg: ArgModel): string[] {
  const { knob, reason } = explainKnob(arg);
  const defaultText = arg.defaultText ?? (arg.default === undefined ? '' : JSON.stringify(arg.default));
  const origin = arg.inheritedFrom ? ` (from ${arg.inheritedFrom})` : '';
  return [arg.name, arg.attribute ?? '', defaultText.slice(0, longestDefault), knob, reason + origin];
}

function memberTable({ args, skipped }: ElementModel): string {
  return table([
    ['MEMBER', 'ATTRIBUTE', 'DEFAULT', 'KNOB', 'WHY'],
    ...args.map(argRow),
    ...skipped.map(({ name, reason }) => [name, '', '', 'none', reasons[reason]]),
  ]);
}

function listTable({ slots, events, methods, cssProperties, cssParts, cssStates }: ElementModel): string {
  const rows = Object.entries({ slots, events, methods, cssProperties, cssParts, cssStates })
    .filter(([, list]) => list.length)
    .map(([title, list]) => [`${title}:`, list.map(({ name }) => name || '(default)').join(', ')]);
  return table(rows);
}

function explain({ model, isInternal, definitions: [definition] }: SourcedElement): string {
  const from = definition ? relativePath('.', definition) : 'no module that could be found';
  const written = model.extends ? `${model.extends} is="${model.tag}"` : model.tag;
  const remark = isInternal ? '\nIt is marked @internal, so it has no page unless it has a story file.' : '';
  return [`<${written}> from ${from}${remark}`, memberTable(model), listTable(model)].join('\n\n').trimEnd();
}

function overview(elements: SourcedElement[]): string {
  const rows = elements.map(({ model }) => {
    const lists = [model.args, model.slots, model.events, model.cssProperties];
    return [model.tag, ...lists.map((list) => String(list.length))];
  });
  return table([['TAG', 'ARGS', 'SLOTS', 'EVENTS', 'CSS PROPERTIES'], ...rows]);
}

function jsonReport(elements: SourcedElement[], diagnostics: Diagnostic[], root: string): string {
  const report = {
    elements: elements.map(({ model }) => model),
    diagnostics: diagnostics.map((each) => ({ ...each, file: each.file && relativePath(root, each.file) })),
  };
  return JSON.stringify(report, null, 2);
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
  reportingTo(
    (errors) => warnings.push(...errors),
    () => applyKnobTags(project, elements),
  );
  const listed = elements.filter(({ isInternal }) => !isInternal);
  // The element may be in a file that was skipped.
  if (tag !== undefined && !elements.some(({ model }) => model.tag === tag)) warn(analysis?.skipped ?? []);
  const element = tag === undefined ? undefined : findElement(elements, tag);
  const diagnostics = warnings.filter((warning) => !tag || warning.tag === tag);
  if (flags.json) {
    console.log(jsonReport(element ? [element] : listed, diagnostics, project.root));
    return;
  }
  warn(diagnostics);
  console.log(element ? explain(element) : overview(listed));
}
