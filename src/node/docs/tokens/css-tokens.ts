// A stylesheet's custom properties, with a value for each theme that its selectors name.
import { createRequire } from 'node:module';
import type { AtRule, Container, Declaration, Document, Rule } from 'postcss';
import { baseTheme, maxReferenceDepth, type DesignToken } from './token.js';

// Loaded late, as many catalogs have no tokens.
const postcss = (): typeof import('postcss').default => createRequire(import.meta.url)('postcss');

const everywhere = /^(:root|:host|html|body|\*|:where\([^.[]*\))$/;

/** `dark`, from `[data-theme='dark']`, `.acme-theme-dark` or `.dark`. */
function themeInSelector(selector: string): string | undefined {
  const chosen = selector.replace(/:not\([^()]*\)/g, '').trim();
  if (!chosen || everywhere.test(chosen)) return undefined;
  const attribute = /\[([\w-]+)(?:\W?=\s*["']?([^\]"']+))?/.exec(chosen);
  const name = attribute?.[2] ?? attribute?.[1] ?? /\.([\w-]+)/.exec(chosen)?.[1] ?? chosen;
  return name.replace(/^.*\b(theme|mode|scheme)[-_]+(?=.)|[-_]+(theme|mode)$/g, '');
}

function themeOf(container: Container | Document | undefined): string | undefined {
  if (!container) return undefined;
  const outer = themeOf(container.parent);
  let own: string | undefined;
  if (container.type === 'rule') {
    const names = (container as Rule).selectors.map(themeInSelector);
    own = names.includes(undefined) ? undefined : names[0];
  } else if (container.type === 'atrule' && (container as AtRule).name === 'media') {
    const { params } = container as AtRule;
    own = /^\(prefers-color-scheme:\s*(\w+)\)$/.exec(params)?.[1] ?? params;
  }
  return [...new Set([outer, own])].filter(Boolean).join(' ') || undefined;
}

/** A comment that starts the line above describes a property. */
function descriptionOf(declaration: Declaration): string | undefined {
  const above = declaration.prev();
  const startsLine = above?.raws.before?.includes('\n');
  return above?.type === 'comment' && startsLine && !above.text.includes('\n') ? above.text : undefined;
}

/** `light-dark(a, b)` is a value for each of two themes. */
function valuesOf(declaration: Declaration, base: string): [string, string][] {
  const value = declaration.value.replace(/\s+/g, ' ').trim();
  const theme = themeOf(declaration.parent);
  const pair = /^light-dark\((.*)\)$/.exec(value)?.[1];
  const [light, dark] = !theme && pair ? postcss().list.comma(pair) : [];
  if (!light || !dark) return [[theme ?? base, value]];
  return [
    [base, light],
    ['dark', dark],
  ];
}

/** Adds to `tokens`. The first value of a property in a theme counts. `base` is the theme of the file as a whole. */
export function addCssTokens(css: string, base: string, tokens: Map<string, DesignToken>): void {
  postcss()
    .parse(css)
    .walkDecls(/^--/, (declaration) => {
      const token: DesignToken = tokens.get(declaration.prop) ?? {
        name: declaration.prop,
        values: new Map(),
      };
      tokens.set(token.name, token);
      token.description ??= descriptionOf(declaration);
      for (const [theme, written] of valuesOf(declaration, base))
        if (!token.values.has(theme)) token.values.set(theme, { written, css: written });
    });
}

/** Follows each `var()` within its theme. One that no token answers takes its fallback. */
export function followVariables(tokens: Map<string, DesignToken>): void {
  const follow = (css: string, theme: string, depth = 0): string =>
    css.replace(/var\((--[\w-]+)(?:,([^()]*))?\)/g, (whole, name: string, fallback?: string) => {
      const values = tokens.get(name)?.values;
      const value = (values?.get(theme) ?? values?.get(baseTheme) ?? [...(values?.values() ?? [])][0])
        ?.written;
      const next = value ?? fallback?.trim();
      return next && depth < maxReferenceDepth ? follow(next, theme, depth + 1) : whole;
    });
  const themes = new Set([...tokens.values()].flatMap(({ values }) => [...values.keys()]));
  for (const { values } of tokens.values()) {
    const base = values.get(baseTheme);
    for (const theme of themes) {
      const value = values.get(theme) ?? base;
      if (value) values.set(theme, { ...value, css: follow(value.css, theme) });
    }
  }
}
