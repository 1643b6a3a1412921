import { titleCase } from '../../../model/ids.js';
import { knobs } from '../knobs/knobs.js';
import type { StoryContext } from '../story/context.js';
import type { Renderable, StoryPlaceholder } from '../story/story.js';
import type { Addon, AddonContext } from './addon.js';
import { addStyle, setRootAttribute } from './document-effects.js';

/** The ways to switch a theme on. A theme may use several. */
export interface Theme {
  /** Classes for `<html>`. */
  class?: string;
  /** Attributes for `<html>`. */
  attributes?: Readonly<Record<string, string>>;
  /** A URL, as from `import url from './dark.css?url'`. */
  stylesheet?: string;
  /** By default `dark` when the theme's name says so, else `light`. */
  colorScheme?: 'light' | 'dark';
  wrap?(story: StoryPlaceholder, context: StoryContext): Renderable;
  apply?(context: AddonContext): unknown;
}

/** Resolves once the stylesheet has loaded or failed. */
function addStylesheet(href: string, context: AddonContext): Promise<unknown> {
  return new Promise((resolve) => {
    const link = document.createElement('link');
    Object.assign(link, { rel: 'stylesheet', href, onload: resolve, onerror: resolve });
    context.onCleanup(() => link.remove());
    document.head.append(link);
  });
}

async function applyTheme(name: string, theme: Theme, context: AddonContext): Promise<void> {
  const { classList } = document.documentElement;
  const classes = theme.class?.split(/\s+/) ?? [];
  classList.add(...classes);
  context.onCleanup(() => classList.remove(...classes));
  for (const [attribute, value] of Object.entries(theme.attributes ?? {}))
    setRootAttribute(attribute, value, context);
  const schemeByName = /dark/i.test(name) ? 'dark' : 'light';
  addStyle(`:root:root { color-scheme: ${theme.colorScheme ?? schemeByName} }`, context);
  if (theme.stylesheet) await addStylesheet(theme.stylesheet, context);
  await theme.apply?.(context);
}

/** It starts at `dark` where the system is dark and there is such a theme, else at the first. */
export function theme(themes: Readonly<Record<string, Theme>> = { light: {}, dark: {} }): Addon<string> {
  const names = Object.keys(themes);
  const isDark = 'dark' in themes && globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches;
  const addon: Addon<string> = {
    id: 'theme',
    label: 'Theme',
    knob: knobs.select(isDark ? 'dark' : (names[0] ?? ''), { options: names, labels: names.map(titleCase) }),
    apply: (name, context) => applyTheme(name, themes[name] ?? {}, context),
  };
  // An addon with `wrap` builds the story again at each change, so it has one only if a theme needs it.
  if (Object.values(themes).some(({ wrap }) => wrap))
    addon.wrap = (story, name, context) => themes[name]?.wrap?.(story, context);
  return addon;
}
