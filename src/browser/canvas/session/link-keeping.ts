// Keeps a story's link in step with its inputs.
import { changesToNull, changesToSet } from '../../../model/controls.js';
import type { Problem, Report } from '../../../model/messages.js';
import { withChanges, type ParamChanges, type Params } from '../../../model/route.js';
import type { Input } from '../inputs/input.js';
import { unknownKeys } from '../inputs/resolve-inputs.js';
import type { CanvasStory } from '../mount/adapter.js';
import type { ChildKnobs } from './child-knobs.js';

/** The part of a session that the link concerns. */
interface Linked {
  readonly story: CanvasStory;
  readonly openInputs: Input[];
  readonly problems: Problem[];
  readonly children: ChildKnobs | undefined;
  params: Params;
}

/** What the link must say for an input to have this value. Nothing, if no link could bring it back. */
function changesFor(input: Input, value: unknown, params: Params): ParamChanges | undefined {
  const view = input.view();
  if (!view) return undefined;
  if ((value === null || value === undefined) && view.nullable) return changesToNull(view, params);
  const text = input.encode(value);
  try {
    if (text === undefined) return undefined;
    if (text !== view.initial) input.knob?.decode(text);
    return changesToSet(view, text);
  } catch {
    return undefined;
  }
}

/** Gives inputs the values that code has set, and returns what that changes in the link. */
export function takeValues(
  { story, params }: Linked,
  values: [Input, unknown][],
  isByElement: boolean,
): ParamChanges {
  let changes: ParamChanges = {};
  for (const [input, value] of values) {
    const hasKnob = story.controls !== false && !input.builder?.build;
    const own = hasKnob ? changesFor(input, value, params) : undefined;
    if (!own && isByElement && hasKnob) continue;
    input.updated = own ? undefined : { value };
    // Kept as it is, so that the element is not handed a decoded copy of its own object.
    Object.assign(input, { value, setting: value, isSet: true, text: own?.[input.key] ?? undefined });
    changes = { ...changes, ...own };
  }
  return changes;
}

function allInputs({ openInputs, children }: Linked): Input[] {
  return [...openInputs, ...(children?.inputs ?? [])];
}

function refusals({ problems, children }: Linked): Problem[] {
  return [...problems, ...(children?.problems ?? [])];
}

export function linkProblems(session: Linked, ofModes: Problem[]): Problem[] {
  return [...refusals(session), ...ofModes, ...unknownKeys(allInputs(session), session.params)];
}

/** Puts the last good text back into the link for each knob whose new text was refused. */
export function dropRefusedText(session: Linked, report: (report: Report) => void): void {
  const lastGood = refusals(session).map(({ key }) => [
    key,
    allInputs(session).find((input) => input.key === key)?.text ?? null,
  ]);
  if (!lastGood.length) return;
  const changes: ParamChanges = Object.fromEntries(lastGood);
  session.params = withChanges(session.params, changes);
  report({ type: 'params', changes });
}
