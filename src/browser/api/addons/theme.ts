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

async function applyTheme(name: string, theme: Theme, context: AddonContext): Promise<void> {
  const { classList } = document.documentElement;
  const classes = theme.class?.split(/\s+/) ?? [];
  classList.add(...classes);
  context.onCleanup(() => classList.remove(...classes));
  for (const [attribute, value] of Object.entries(theme.attributes ?? {}))
    setRootAttribute(attribute, value, context);
  addStyle(
    `:root:root { color-scheme: ${theme.colorScheme ?? (/dark/i.test(name) ? 'dark' : 'light')} }`,
    context,
  );
  if (theme.stylesheet) {
    const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: theme.stylesheet });
    context.onCleanup(() => link.remove());
    await new Promise((done) => document.head.append(Object.assign(link, { onload: done, onerror: done })));
  }
  await theme.apply?.(context);
}

/** It starts at `dark` where the system is dark and there is such a theme, else at the first. */
export function theme(themes: Readonly<Record<string, Theme>> = { light: {}, dark: {} }): Addon<string> {
  const names = Object.keys(themes);
  const isDark = 'dark' in themes && globalThis.matchMedia?.('(prefers-color-scheme: dark)').matches;
  return {
    id: 'theme',
    label: 'Theme',
    knob: knobs.select(isDark ? 'dark' : (names[0] ?? ''), { options: names, labels: names.map(titleCase) }),
    apply: (name, context) => applyTheme(name, themes[name] ?? {}, context),
    ...(Object.values(themes).some(({ wrap }) => wrap) && {
      wrap: (story, name, context) => themes[name]?.wrap?.(story, context),
    }),
  };
}
