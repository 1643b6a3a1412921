// Values for args, from their types and names.
import type { ArgModel, ElementModel, Json, ValueShape } from '../../../../model/elements.js';
import { kebabCase } from '../../../../model/ids.js';
import { isEmptyText } from './captions.js';
import { hasRole, nameOf, roleOf, type Role } from './roles.js';
import { argNamed, isSwitch, setFirst, takesText, type SampleNode } from './sample-node.js';
import { colors, itemTextsFor, person, pictureUrl, sentences, tableText } from './wording.js';

type Filler = (node: SampleNode, model: ElementModel, text: string) => void;

const share = 0.6;
const listNames = [
  'items',
  'options',
  'data',
  'rows',
  'entries',
  'commands',
  'suggestions',
  'links',
  'steps',
];

function isEmptyNumber(arg: ArgModel): boolean {
  const isNumber = arg.kind === 'number' || (arg.kind === 'string' && !!arg.attribute);
  return isNumber && !Number(arg.default);
}

/** Sets the value to a share of the way from the least to the most. */
function fillPartly(node: SampleNode, model: ElementModel, usualMax: number): void {
  const value = argNamed(
    model,
    ['endValue', 'upper', 'value', 'progress', 'percent', 'percentage', 'rating'],
    isEmptyNumber,
  );
  if (!value) return;
  const max = argNamed(model, ['max', 'maxValue']);
  const isFraction = /\b0(\.0)?\s*(and|to|,|-|–)\s*1(\.0)?(?![\d.]\d|\d)/.test(value.description ?? '');
  const most = Number(max?.default) || (isFraction ? 1 : usualMax);
  const least = Number(argNamed(model, ['min', 'minValue'])?.default) || 0;
  const amount = least + (most - least) * share;
  const rounded = most > 1 ? Math.round(amount) : amount;
  node.values[value.name] = value.kind === 'string' ? String(rounded) : rounded;
}

function fillAvatar(node: SampleNode, _: ElementModel, text: string): void {
  const name = /^\S+ \S+$/.test(text) && !/avatar/i.test(text) ? text : person.name;
  const initials = name.replace(/(\S)\S*\s?/g, '$1');
  if (!setFirst(node, ['initials'], initials, isEmptyText))
    setFirst(node, ['fullName', 'name', 'username'], name, isEmptyText);
}

function fillPagination(node: SampleNode): void {
  const isFew = (arg: ArgModel): boolean => arg.kind === 'number' && !(Number(arg.default) > 1);
  if (!setFirst(node, ['totalPages', 'pageCount', 'pages', 'total'], 10, isFew))
    setFirst(node, ['totalItems', 'length', 'count'], 100, isFew);
}

const fillers: Partial<Record<Role, Filler>> = {
  progress: (node, model) => fillPartly(node, model, 100),
  slider: (node, model) => fillPartly(node, model, 100),
  rating: (node, model) => fillPartly(node, model, 5),
  avatar: fillAvatar,
  pagination: fillPagination,
  spinner: (node) => {
    for (const name of ['active', 'spinning', 'loading', 'mediaLoading'])
      setFirst(node, [name], true, isSwitch);
    // In an app it waits, so as not to flash. Here it would be blank for that long.
    setFirst(node, ['delay'], 0, (arg) => arg.kind === 'number' && !!arg.default);
  },
  badge: (node, model) => {
    setFirst(node, ['count'], 3, isEmptyNumber);
    if (!model.slots.length && nameOf(model).endsWith('badge')) setFirst(node, ['value'], '3', isEmptyText);
  },
  field: (node, model) => {
    if (!/date|time|color|file|number/.test(model.tag))
      setFirst(node, ['placeholder'], sentences.placeholder, isEmptyText);
  },
};

function valueOfField(name: string, shape: ValueShape, text: string, index: number): Json | undefined {
  if (shape.options?.length) return shape.options[0];
  if (shape.kind === 'number') return index + 1;
  if (shape.kind === 'boolean') return false;
  if (shape.kind === 'array') return [];
  if (shape.fields) return rowOf(shape, text, index);
  if (shape.kind !== 'string') return undefined;
  if (/^(id|key|value)$/.test(name)) return kebabCase(text);
  if (/^(href|url|link)$/.test(name)) return `#${kebabCase(text)}`;
  return /^(src|image)/.test(name) ? pictureUrl(index) : text;
}

/** The fields that are required, and those that most likely hold the text. */
function rowOf(shape: ValueShape, text: string, index: number): Json {
  const wanted = shape.fields?.filter(
    ({ name, optional }) => !optional || /^(label|text|name|title|value)$/.test(name),
  );
  const entries = (wanted ?? []).flatMap((field) => {
    const value = valueOfField(field.name, field, text, index);
    return value === undefined ? [] : [[field.name, value]];
  });
  return Object.fromEntries(entries);
}

function rowsOf({ name, items, type = '' }: ArgModel, model: ElementModel): Json[] | undefined {
  const texts = hasRole(model, 'table')
    ? tableText.rows.map(([first = '']) => first)
    : itemTextsFor(model.tag);
  if (items?.kind === 'number') return [3, 5, 4];
  if (items?.fields) return texts.map((text, index) => rowOf(items, text, index));
  if (/option/i.test(`${name} ${type}`) && items?.kind !== 'string')
    return texts.map((text) => ({ label: text, name: text, value: kebabCase(text) }));
  const isOpenType = /^(any|unknown|T\w*|Array<(any|unknown|T\w*)>)(\[\])?( \|.*)?$|^$/.test(type);
  const takesStrings = isOpenType || /\| string>|\| string\)\[\]/.test(type);
  return items?.kind === 'string' || (takesStrings && listNames.includes(name)) ? texts : undefined;
}

/** Gives rows to the arg that holds the element's data. */
export function fillList(node: SampleNode, model: ElementModel): void {
  const isEmptyList = (arg: ArgModel): boolean =>
    arg.kind === 'array' && !(Array.isArray(arg.default) && arg.default.length);
  const lists = model.args.filter(isEmptyList);
  const ofRecords = lists.filter(
    ({ items, name }) =>
      items?.fields?.some((field) => field.kind === 'string') &&
      !/selected|disabled|slotted|dates|ranges/i.test(name),
  );
  const arg = argNamed(model, listNames, isEmptyList) ?? (hasRole(model, 'other') ? ofRecords[0] : undefined);
  const rows = arg && rowsOf(arg, model);
  if (arg && rows) node.values[arg.name] = rows;
}

function fillByName(node: SampleNode, model: ElementModel, index: number): void {
  const name = nameOf(model);
  if (hasRole(model, 'image') || /image|poster/.test(name))
    setFirst(node, ['src', 'image', 'imageSrc', 'poster'], pictureUrl(index), isEmptyText);
  if (/(^|-)qr-?(code)?$/.test(name))
    setFirst(node, ['value', 'text', 'data'], 'https://example.com', isEmptyText);
  if (/(format-\w+|number|bytes)$/.test(name) && !hasRole(model, 'field'))
    setFirst(node, ['value'], 12500, (arg) => arg.kind === 'number' && !arg.default);
  if (/(^|-)(code|copy)(-|$)/.test(name) && !/qr/.test(name) && !hasRole(model, 'field'))
    setFirst(node, ['code', 'value'], 'npm install', isEmptyText);
  if (/carousel$/.test(name))
    for (const control of ['navigation', 'pagination']) setFirst(node, [control], true, isSwitch);
  if (/swatch$|palette-item$/.test(name))
    setFirst(node, ['color', 'value'], colors[index % 3] ?? '', takesText);
}

/** `index` is the element's place among its siblings. */
export function fillValues(node: SampleNode, model: ElementModel, text: string, index: number): void {
  fillers[roleOf(model)]?.(node, model, text);
  fillByName(node, model, index);
  for (const arg of model.args) {
    const needsText = arg.required && arg.kind === 'string' && !arg.default;
    if (needsText) node.values[arg.name] ??= valueOfField(arg.name, arg, text, index) ?? text;
  }
}
