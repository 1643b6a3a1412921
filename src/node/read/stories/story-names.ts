// The builders and modes that a story file names. They are plain strings, so no compiler checks them.
import { knobNames } from '../../../model/knob-names.js';
import { didYouMean, nearest, UserError, type Diagnostic, type Place } from '../../base/diagnostics.js';
import type { Project } from '../../project/project.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { placeOfNode, ts, type TS } from '../types/typescript.js';
import type { NameInStory, StoryFile } from './component.js';
import { idsIn, previewCode } from './preview-code.js';
import { calleeOf, objectIn, propertyOf } from './syntax.js';

export const builtInBuilderIds = [
  'knob',
  'lorem',
  'placeholder',
  'placeholders',
  'publisher',
  'stub',
  'null',
  'readonly',
];

export const builtInModeIds = [
  'theme',
  'locale',
  'viewport',
  'background',
  'alignment',
  'zoom',
  'textScale',
  'direction',
  'grid',
  'outlines',
  'animationSpeed',
  'vision',
  'state',
  'accessibility',
];

function builderIn(node: TS.Node): NameInStory[] {
  if (!ts.isCallExpression(node) || !node.arguments[0] || calleeOf(node) !== 'arg') return [];
  const value = propertyOf(objectIn(node), 'builder');
  const name = value && literalValue(value);
  return value && typeof name === 'string' ? [{ kind: 'builder', name, place: placeOfNode(value) }] : [];
}

/** `modes` inside `args` is a property of the element. */
function isInArgs(node: TS.Node): boolean {
  return !!ts.findAncestor(
    node,
    (each) => ts.isPropertyAssignment(each) && ['args', 'builder'].includes(keyOf(each.name) ?? ''),
  );
}

function modesIn(node: TS.Node): NameInStory[] {
  if (!ts.isPropertyAssignment(node) || keyOf(node.name) !== 'modes' || isInArgs(node)) return [];
  const modes = unwrap(node.initializer);
  if (!ts.isObjectLiteralExpression(modes)) return [];
  return modes.properties.flatMap((property): NameInStory[] => {
    const name = keyOf(property.name);
    return name ? [{ kind: 'mode', name, place: placeOfNode(property) }] : [];
  });
}

export function namesIn(source: TS.SourceFile): NameInStory[] {
  const names: NameInStory[] = [];
  const visit = (node: TS.Node): void => {
    names.push(...builderIn(node), ...modesIn(node));
    ts.forEachChild(node, visit);
  };
  visit(source);
  return names;
}

function unknownBuilder(name: string, place: Place, ids: string[]): Diagnostic {
  return {
    code: 'unknown-builder',
    ...place,
    message: `There is no builder "${name}".`,
    remedy: Object.hasOwn(knobNames, name)
      ? `It is a control, so write \`control: '${name}'\`.`
      : `${didYouMean(name, ids)}Name one of ${builtInBuilderIds.join(', ')}, or a builder in preview.ts.`,
  };
}

function misspeltMode(name: string, place: Place, meant: string): Diagnostic {
  return {
    code: 'unknown-mode',
    ...place,
    message: `No addon has the id "${name}", so this mode changes nothing.`,
    remedy: `Did you mean "${meant}"?`,
  };
}

/** Throws for the builders that do not exist, and returns a warning for each mode that is nearly an addon's. */
export function checkStoryNames(project: Project, storyFiles: readonly StoryFile[]): Diagnostic[] {
  const names = storyFiles.flatMap((storyFile) => storyFile.names ?? []);
  if (!names.length) return [];
  const code = previewCode(project);
  const builders = [...builtInBuilderIds, ...idsIn(code)];
  const modes = [...builtInModeIds, ...idsIn(code)];
  // A builder from a package has an id that cannot be read here. The canvas refuses one that it does not have.
  const mayHaveOthers = /\bbuilders\b/.test(code);
  const errors: Diagnostic[] = [];
  const warnings: Diagnostic[] = [];
  for (const { kind, name, place } of names) {
    if (kind === 'builder' && !builders.includes(name)) {
      const isCertain = !mayHaveOthers || nearest(name, builders) || Object.hasOwn(knobNames, name);
      (isCertain ? errors : warnings).push(unknownBuilder(name, place, builders));
    }
    // A story may read any mode from its context, so only a near miss is taken for a mistake.
    const meant = kind === 'mode' && !modes.includes(name) && nearest(name, modes);
    if (meant) warnings.push(misspeltMode(name, place, meant));
  }
  if (errors.length) throw new UserError(...errors);
  return warnings;
}
