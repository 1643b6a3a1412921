// The page that `tagbook check` drives: the canvas, and a report of what the live element is like.
import { isPlainData } from '../../model/choose-knob.js';
import type { Json } from '../../model/elements.js';
import type { Observation, ObservedArg } from '../../model/observation.js';
import type { Sample } from '../../model/samples.js';
import { selectorOf } from '../base/tag-of.js';
import { Canvas } from '../canvas/canvas.js';
import { liveElementOf } from '../canvas/elements/live-element.js';
import type { Input } from '../canvas/inputs/input.js';
import { slotNamesOf } from '../canvas/mount/slots.js';
import type { StorySession } from '../canvas/session/story-session.js';

function observeArg(input: Input, tag: string): ObservedArg[] {
  const { model, undocumented, given } = input.source;
  if (!model) return [];
  const live = liveElementOf(tag);
  // Some elements set their defaults in the constructor, and some when they connect.
  const starts = [live.read(live.pristine, model)];
  if (!given) starts.push(input.start);
  const values = starts.map((value) => value ?? null);
  const { name, attribute } = model;
  const defaults = values.every((value) => isPlainData(value)) ? (values as Json[]) : [];
  const isGetterOnly = live.access(model) === 'none';
  return [
    {
      name,
      attribute,
      control: input.knob?.control.type,
      isGetterOnly,
      isUndocumented: !!undocumented,
      defaults,
    },
  ];
}

function shownBy({ story, inputs }: StorySession): Sample {
  const filled = inputs.filter(({ source, value }) => source.group === 'slot' && source.given && value);
  const slots = Object.fromEntries(filled.map(({ name, value }) => [name || 'default', String(value)]));
  return { markup: story.markup, args: story.args, slots };
}

async function observe(storyId: string, tag: string): Promise<Observation> {
  let error: string | undefined;
  let logged: string | undefined;
  const canvas = new Canvas((report) => {
    if (report.type === 'status') error = report.error;
    if (report.type === 'event' && report.event.isError) logged ??= report.event.detail;
  });
  await canvas.show(storyId, {});
  const { inputs = [], component } = canvas.session ?? {};
  const element = canvas.stage.element.querySelector(selectorOf(tag));
  const slots = element ? slotNamesOf(element) : [];
  return {
    isDefined: !!customElements.get(tag),
    error,
    logged,
    args: inputs.flatMap((input) => observeArg(input, tag)),
    unlistedSlots: slots.filter((name) => !component?.spec.slots.some((slot) => slot.name === name)),
    shown: canvas.session && shownBy(canvas.session),
  };
}

Object.assign(window, { observe });
