// Files in the format of the Design Tokens Community Group.
import { objectOf, textOf, type Loose } from '../../read/manifest/manifest.js';
import { baseTheme, maxReferenceDepth, type DesignToken } from './token.js';

export interface TokenFile {
  json: unknown;
  theme: string;
}

interface Entry {
  type?: string;
  description?: string;
  byTheme: Map<string, unknown>;
}

const reference = /\{([^{}]+)\}/g;

/** The name of the token that a value stands for, as `{a.b}` or as a JSON pointer. */
function aliasOf(value: unknown): string | undefined {
  if (typeof value === 'string') return /^\{([^{}]+)\}$/.exec(value)?.[1];
  const pointer = textOf(objectOf(value).$ref);
  return pointer?.replace(/^#\/|\/\$value$/g, '').replaceAll('/', '.');
}

function collect(
  group: Loose,
  path: string[],
  type: unknown,
  theme: string,
  entries: Map<string, Entry>,
): void {
  const ownType = group.$type ?? type;
  if (!('$value' in group || '$ref' in group)) {
    for (const [key, child] of Object.entries(group))
      if (!key.startsWith('$') || key === '$root')
        collect(objectOf(child), [...path, key], ownType, theme, entries);
    return;
  }
  const name = path.join('.');
  const entry: Entry = entries.get(name) ?? { byTheme: new Map() };
  entries.set(name, entry);
  const deprecation = group.$deprecated && `Deprecated. ${textOf(group.$deprecated) ?? ''}`;
  entry.type ??= textOf(ownType);
  entry.description ??= textOf([textOf(group.$description), deprecation].filter(Boolean).join(' '));
  entry.byTheme.set(theme, '$value' in group ? group.$value : { $ref: group.$ref });
  const { mode, modes = mode } = objectOf(group.$extensions);
  for (const [name, value] of Object.entries(objectOf(modes))) entry.byTheme.set(name, value);
}

function colorCss({ colorSpace, components, alpha = 1, hex }: Loose): string {
  if (typeof hex === 'string' && alpha === 1) return hex;
  const isPercent = (index: number): boolean => index > 0 && (colorSpace === 'hsl' || colorSpace === 'hwb');
  const channels = [components].flat().map((each, index) => `${each}${isPercent(index) ? '%' : ''}`);
  const values = `${channels.join(' ')}${alpha === 1 ? '' : ` / ${alpha}`}`;
  const hasFunction = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(String(colorSpace));
  return hasFunction ? `${colorSpace}(${values})` : `color(${colorSpace} ${values})`;
}

/** A value as CSS, with its references left as `{a.b}`. */
function cssOf(value: unknown): string {
  const alias = aliasOf(value);
  if (alias) return `{${alias}}`;
  if (Array.isArray(value)) {
    const items = value.map(cssOf).join(', ');
    return value.every((each) => typeof each === 'number') ? `cubic-bezier(${items})` : items;
  }
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const parts = value as Loose;
  const joined = (...keys: string[]): string =>
    keys.flatMap((key) => (parts[key] === undefined ? [] : cssOf(parts[key]))).join(' ');
  if ('unit' in parts) return `${parts.value}${parts.unit}`;
  if ('colorSpace' in parts) return colorCss(parts);
  if ('offsetX' in parts)
    return `${parts.inset ? 'inset ' : ''}${joined('offsetX', 'offsetY', 'blur', 'spread', 'color')}`;
  if (!('fontFamily' in parts)) return joined(...Object.keys(parts));
  const height = parts.lineHeight === undefined ? '' : `/${cssOf(parts.lineHeight)}`;
  return `${joined('fontWeight', 'fontSize')}${height} ${joined('fontFamily')}`;
}

/** The files may refer to each other's tokens. */
export function dtcgTokens(files: TokenFile[]): DesignToken[] {
  const entries = new Map<string, Entry>();
  for (const { json, theme } of files) collect(objectOf(json), [], undefined, theme, entries);
  const valueIn = ({ byTheme }: Entry, theme: string): unknown =>
    byTheme.get(theme) ?? byTheme.get(baseTheme);
  const follow = (css: string, theme: string, depth = 0): string =>
    css.replace(reference, (whole, name: string) => {
      const entry = entries.get(name);
      const value = entry && (valueIn(entry, theme) ?? [...entry.byTheme.values()][0]);
      return value !== undefined && depth < maxReferenceDepth
        ? follow(cssOf(value), theme, depth + 1)
        : whole;
    });
  const themes = new Set([...entries.values()].flatMap(({ byTheme }) => [...byTheme.keys()]));
  return [...entries].map(([name, entry]) => {
    const values: DesignToken['values'] = new Map();
    for (const theme of themes) {
      const value = valueIn(entry, theme);
      if (value !== undefined) values.set(theme, { written: cssOf(value), css: follow(cssOf(value), theme) });
    }
    const target = entries.get(aliasOf([...entry.byTheme.values()][0]) ?? '');
    return { name, description: entry.description, type: entry.type ?? target?.type, values };
  });
}
