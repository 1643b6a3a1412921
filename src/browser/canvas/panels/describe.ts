// What the shell needs to draw a story's controls. A bare embed has none, and does not load this.
import type { AddonView, KnobView } from '../../../model/controls.js';
import type { StoryControls } from '../../../model/messages.js';
import type { DataBuilder } from '../../api/builders/data-builder.js';
import { printValue } from '../../base/print-value.js';
import type { Input } from '../inputs/input.js';
import type { CanvasModes } from '../modes.js';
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

function addonViews({ addons, pinned }: CanvasModes): AddonView[] {
  return addons.map(({ id, label, icon, knob }) => {
    const isPinned = id in pinned;
    const initial = isPinned ? String(pinned[id]) : knob.encode(knob.value);
    return { key: `mode.${id}`, group: 'mode', label, icon, control: knob.control, initial, isPinned };
  });
}

/** Only the knobs that would do something are listed. */
export function describeStory(session: StorySession, modes: CanvasModes): Omit<StoryControls, 'problems'> {
  const { story, mount, component, openInputs, keepState } = session;
  const takesAll = !mount || mount.targets.length > 0;
  const isShown = ({ source, isUsed }: Input): boolean =>
    !source.options?.hidden && (takesAll || isUsed || (source.group === 'arg' && !!source.given));
  return {
    knobs: openInputs.filter(isShown).flatMap((input) => knobView(input) ?? []),
    addons: addonViews(modes),
    methods: story.controls !== false && mount?.subject ? component.spec.methods : [],
    keepState,
    design: { link: story.designLink ?? component.spec.designLink, image: story.reference },
  };
}
