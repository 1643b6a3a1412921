// Storybook's globals, viewports, backgrounds and themes, as the toolbar's modes.
import { titleCase } from '../../model/ids.js';
import type { Size } from '../../model/messages.js';
import type { ParamChanges } from '../../model/route.js';
import type { Addon } from '../api/addons/addon.js';
import { addStyle } from '../api/addons/document-effects.js';
import { viewport } from '../api/addons/viewport.js';
import { mappingCodec } from '../api/knobs/codecs.js';
import { makeKnob } from '../api/knobs/knob.js';
import { isPlainObject, valueAt, type Combined } from './annotations.js';
import { isOnDocsPage } from './navigate.js';
import type { GlobalType, PreviewAnnotations, Values } from './types.js';
import { MINIMAL_VIEWPORTS } from './viewports.js';

/** Globals that an addon adds to the toolbar as it is set up, as the themes addon does. */
export const declaredGlobals: Record<string, GlobalType> = {};

interface Choice {
  key: string;
  label: string;
  value: unknown;
}

/** One global and the mode that sets it. */
interface Link {
  global: string;
  addon: Addon;
  toGlobal(modeValue: unknown): unknown;
  /** The mode's text for a value of the global, if it has one. */
  toText(value: unknown): string | undefined;
}

const usualBackgrounds = {
  light: { name: 'light', value: '#F8F8F8' },
  dark: { name: 'dark', value: '#333' },
};
/** An addon stays applied for as long as it is the same object, so stories that ask for the same one share it. */
const addonsByKey = new Map<string, Addon>();

function shared(description: unknown, make: () => Addon): Addon {
  const key = JSON.stringify(description);
  const addon = addonsByKey.get(key) ?? make();
  addonsByKey.set(key, addon);
  return addon;
}

function choiceAddon(
  id: string,
  label: string,
  choices: Choice[],
  start: unknown,
  apply?: Addon['apply'],
): Addon {
  const isListed = choices.some(({ value }) => value === start);
  const all = isListed
    ? choices
    : [
        { key: String(start ?? 'default'), label: titleCase(String(start ?? 'default')), value: start },
        ...choices,
      ];
  const codec = mappingCodec(all.map(({ key, value }) => [key, value]));
  const control = { type: 'select' as const, choices: all.map(({ key, label }) => ({ value: key, label })) };
  return { id, label, knob: makeKnob(start, codec, control), apply };
}

function textFor({ knob }: Addon, value: unknown): string | undefined {
  try {
    return knob.encode(value);
  } catch {
    return undefined;
  }
}

function toolbarLink(name: string, { toolbar, name: label }: GlobalType, start: unknown): Link[] {
  const choices = (toolbar?.items ?? []).flatMap((item): Choice[] => {
    const { value, title, type } = isPlainObject(item) ? item : ({ value: item } as Values);
    return type === 'reset' || type === 'separator'
      ? []
      : [{ key: String(value ?? 'default'), label: String(title ?? value), value }];
  });
  if (!choices.length) return [];
  const addon = shared([name, choices, start], () =>
    choiceAddon(name, toolbar?.title ?? label ?? titleCase(name), choices, start),
  );
  return [{ global: name, addon, toGlobal: (value) => value, toText: (value) => textFor(addon, value) }];
}

/** These two globals are `{ value }`, or the value alone. */
function keyIn(global: unknown): string | undefined {
  const key = isPlainObject(global) ? global.value : global;
  return key === undefined || key === null ? undefined : String(key);
}

function backgroundLink(parameters: Values, start: unknown): Link[] {
  const settings = Object(parameters.backgrounds) as Values;
  if (settings.disable || settings.disabled) return [];
  // Before Storybook 9 they were a list, and `default` named one.
  const listed =
    Array.isArray(settings.values) && Object.fromEntries(settings.values.map((each) => [each.name, each]));
  const options = (settings.options ?? (listed || usualBackgrounds)) as Record<
    string,
    { name?: string; value: string }
  >;
  const choices = Object.entries(options).map(([key, { name }]) => ({ key, label: name ?? key, value: key }));
  const find = (value: unknown): string | undefined =>
    choices.find(({ key }) => [key, options[key]?.value].includes(keyIn(value)))?.key;
  const first = find(start ?? settings.default);
  const apply: Addon['apply'] = (key, context) => {
    const color = options[String(key)]?.value;
    if (color) addStyle(`.sb-show-main { background: ${color} !important }`, context);
  };
  const addon = shared(['background', options, first], () =>
    choiceAddon('background', 'Background', choices, first, apply),
  );
  return [{ global: 'backgrounds', addon, toGlobal: (value) => ({ value }), toText: find }];
}

function viewportLink(parameters: Values, start: unknown): Link[] {
  const settings = Object(parameters.viewport) as Values;
  // A preview on a docs page is as wide as the page.
  if (settings.disable || settings.disabled || isOnDocsPage()) return [];
  const choices = [{ value: 'fill', label: 'Fill' }];
  const presets: Record<string, Size> = {};
  const keys = new Map<string | undefined, string>();
  for (const [key, option] of Object.entries(settings.options ?? settings.viewports ?? MINIMAL_VIEWPORTS)) {
    const pixels = (side: string): number =>
      Number(/^\d+(?=px$|$)/.exec(String(valueAt(option, `styles.${side}`)))?.[0]);
    // A list's keys are its indexes, which say nothing in a link or a menu.
    const name = /^\d+$/.test(key) ? String(valueAt(option, 'name') ?? key) : key;
    if (!pixels('width')) continue;
    presets[name] = { width: pixels('width'), height: pixels('height') || undefined };
    choices.push({ value: name, label: `${String(valueAt(option, 'name') ?? name)} (${pixels('width')})` });
    keys.set(key, name).set(name, name);
  }
  const toText = (value: unknown): string | undefined => keys.get(keyIn(value));
  const first = toText(start ?? settings.defaultViewport);
  const addon = shared(['viewport', presets, choices, first], () => {
    const made = viewport({ presets });
    const value = first ? made.knob.decode(first) : null;
    return { ...made, knob: { ...made.knob, value, control: { type: 'viewport', choices } } } as Addon;
  });
  const toGlobal = (size: unknown): Values => ({
    value: size ? addon.knob.encode(size) : undefined,
    isRotated: false,
  });
  return [{ global: 'viewport', addon, toGlobal, toText }];
}

/** What a story has set with `updateGlobals`, or a link with `globals=`, that no mode holds. It outlasts the story. */
const unlisted: Values = {};

/** The globals as one story sees them. */
export class Globals {
  private readonly start: Values;
  private readonly links: Link[];

  constructor(
    preview: PreviewAnnotations,
    private readonly story: Combined,
  ) {
    const types = Object.entries({ ...declaredGlobals, ...preview.globalTypes });
    const defaults = Object.fromEntries(types.map(([name, { defaultValue }]) => [name, defaultValue]));
    const start: Values = { ...defaults, ...preview.globals, ...preview.initialGlobals };
    this.start = start;
    this.links = [
      ...types.flatMap(([name, type]) => toolbarLink(name, type, start[name])),
      ...viewportLink(story.parameters, start.viewport),
      ...backgroundLink(story.parameters, start.backgrounds),
    ];
  }

  /** Storybook lays out its stories itself, so the alignment addon is left out. */
  addons(usual: readonly Addon[]): Addon[] {
    const own = this.links.map(({ addon }) => addon);
    const replaced = new Set(['alignment', 'background', ...own.map(({ id }) => id)]);
    return [...own, ...usual.filter(({ id }) => !replaced.has(id))];
  }

  /** The story's own globals, which the toolbar shows and cannot change. */
  pinnedModes(): Record<string, string> {
    const texts = this.links.flatMap(({ global, addon, toText }) => {
      const text = global in this.story.globals ? toText(this.story.globals[global]) : undefined;
      return text === undefined ? [] : [[addon.id, text]];
    });
    return Object.fromEntries(texts) as Record<string, string>;
  }

  values(modes: Values): Values {
    const chosen = this.links.map(({ global, addon, toGlobal }) => [global, toGlobal(modes[addon.id])]);
    return { ...this.start, ...Object.fromEntries(chosen), ...unlisted, ...this.story.globals };
  }

  /** The changes to the link that give globals these values. */
  changesFor(values: Values): ParamChanges {
    const changes: Record<string, string> = {};
    for (const [name, value] of Object.entries(values)) {
      const link = this.links.find(({ global }) => global === name);
      const text = link?.toText(value) ?? link?.toText(String(value));
      if (link && text !== undefined) changes[`mode.${link.addon.id}`] = text;
      else if (!link && name in this.start) unlisted[name] = value;
    }
    return changes;
  }
}
