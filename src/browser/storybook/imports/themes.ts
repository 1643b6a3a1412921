// The decorators of `@storybook/addon-themes`. Each adds the `theme` global to the toolbar.
import { valueAt } from '../annotations.js';
import { declaredGlobals } from '../globals.js';
import type { Decorator, StoryContext } from '../types.js';
import { useStoryContext } from './hooks.js';

interface ThemeOptions {
  themes: Record<string, string>;
  defaultTheme: string;
  parentSelector?: string;
  attributeName?: string;
}

function initializeThemeState(names: string[], defaultValue: string): void {
  declaredGlobals.theme = { name: 'Theme', defaultValue, toolbar: { items: names } };
}

function themeDecorator(options: ThemeOptions, apply: (parent: Element, value: string) => void): Decorator {
  const { themes, defaultTheme, parentSelector = 'html' } = options;
  initializeThemeState(Object.keys(themes), defaultTheme);
  return (story, { globals, parameters }) => {
    const name = valueAt(parameters, 'themes.themeOverride') || globals.theme || defaultTheme;
    const parent = document.querySelector(parentSelector);
    if (parent) apply(parent, themes[String(name)] ?? '');
    return story();
  };
}

export function withThemeByClassName(options: ThemeOptions): Decorator {
  const classesIn = (text: string): string[] => text.split(' ').filter(Boolean);
  return themeDecorator(options, ({ classList }, value) => {
    classList.remove(...Object.values(options.themes).flatMap(classesIn));
    classList.add(...classesIn(value));
  });
}

export function withThemeByDataAttribute(options: ThemeOptions): Decorator {
  return themeDecorator(options, (parent, value) =>
    parent.setAttribute(options.attributeName ?? 'data-theme', value),
  );
}

/** For a project's own theme decorator. */
export const DecoratorHelpers = {
  initializeThemeState,
  pluckThemeFromContext: ({ globals }: StoryContext): unknown => globals.theme ?? '',
  useThemeParameters: (context?: StoryContext): unknown =>
    (context ?? useStoryContext()).parameters.themes ?? {},
};
