// What the shell needs to draw a story's controls. A bare embed has none, and does not load this.
import type { AddonView, KnobView } from '../../../model/controls.js';
import type { StoryControls } from '../../../model/messages.js';
import { rankArgs } from '../../../model/rank-args.js';
import type { DataBuilder } from '../../api/builders/data-builder.js';
import { printValue } from '../../base/print-value.js';
import { specsByTag } from '../elements/library.js';
import { liveElementOf } from '../elements/live-element.js';
import type { Input } from '../inputs/input.js';
import type { CanvasModes } from '../modes.js';
import { authored } from '../mount/authored.js';
import type { StorySession } from '../session/story-session.js';

function captionOf({ knob, setting, value }: Input, { id, label, build }: DataBuilder): string | undefined {
  if (!knob) return id === 'readonly' ? printValue(value) : label;
  const own = setting === undefined || setting === null ? undefined : knob.caption?.(setting);
  // A builder's settings would otherwise be taken for the value.
  return own ?? (build && label);
}

function knobView(input: Input): KnobView | undefined {
  const { builder, builders, knob, name } = input;
  const { group, member, options, undocumented, category } = input.source;
  const start = input.view();
  if (!builder || !start) return undefined;
  const choices = builders.map(({ id, label }) => ({ value: id, label }));
  const initial = builders[0]?.id ?? '';
  return {
    ...start,
    group,
    label: options?.label ?? (name || 'default'),
    description: options?.description ?? member.description,
    control: knob?.control ?? { type: 'none' },
    deprecated: !!member.deprecated,
    undocumented,
    category,
    caption: captionOf(input, builder),
    builders: choices.length > 1 ? { choices, current: builder.id, initial } : undefined,
  };
}

/** An element's own args are ranked. Those that a story's author has listed stay as they are. */
function knobViews(inputs: Input[], areElementsArgs = true): KnobView[] {
  const args = inputs.flatMap((input) => {
    const { model, undocumented, options, scope } = input.source;
    if (!areElementsArgs || !model || !scope.tag || undocumented) return [];
    const squashed = model.name.toLowerCase();
    // A manifest may miss the attributes that a mixin adds.
    const attribute =
      model.attribute ??
      liveElementOf(scope.tag).observedAttributes.find((each) => each.replaceAll('-', '') === squashed);
    const isGlobal = model.name in HTMLElement.prototype;
    return { ...model, attribute, isGlobal, isDeclared: !!(options ?? model.knob), input };
  });
  const { main, minor } = rankArgs(args);
  const ordered = new Set([...[...main, ...minor].map(({ input }) => input), ...inputs]);
  return [...ordered].flatMap((input) => {
    const view = knobView(input);
    return view ? { ...view, isMinor: minor.some((arg) => arg.input === input) } : [];
  });
}

function addonViews({ addons, pinned }: CanvasModes): AddonView[] {
  return addons.map(({ id, label, icon, knob }) => {
    const isPinned = id in pinned;
    const initial = isPinned ? String(pinned[id]) : knob.encode(knob.value);
    return { key: `mode.${id}`, group: 'mode', label, icon, control: knob.control, initial, isPinned };
  });
}

function elementsOf({ made, mount, story, component, children }: StorySession): StoryControls['elements'] {
  const own = component.spec.customArgs ? undefined : mount?.targets[0]?.element;
  // A slot that is found on the live element is filled after the build has been listed.
  const elements = new Set([...made, ...(own?.querySelectorAll('*') ?? [])]);
  const known = [...elements].filter(
    (each) => specsByTag.has(each.localName) && (made.includes(each) || authored.has(each)),
  );
  const rows = children?.tree();
  const count = rows?.filter(({ tag }) => tag).length ?? known.length;
  if (story.controls === false || story.adapter || count <= (own ? 1 : 0)) return undefined;
  const chosen = children?.chosen;
  return { count, rows, chosen: chosen && { knobs: knobViews(chosen.inputs), methods: chosen.spec.methods } };
}

/** Only the knobs that would do something are listed. */
export function describeStory(session: StorySession, modes: CanvasModes): Omit<StoryControls, 'problems'> {
  const { story, mount, component, openInputs, keepState } = session;
  const takesAll = !mount || mount.targets.length > 0;
  const isShown = ({ source, isUsed }: Input): boolean =>
    !source.options?.hidden && (takesAll || isUsed || (source.group === 'arg' && !!source.given));
  return {
    knobs: knobViews(openInputs.filter(isShown), !story.adapter && !component.spec.customArgs),
    elements: elementsOf(session),
    addons: addonViews(modes),
    methods: story.controls !== false && mount?.subject ? component.spec.methods : [],
    keepState,
    design: { link: story.designLink ?? component.spec.designLink, image: story.reference },
  };
}
