import type { ArgModel, ElementModel } from '../../../model/elements.js';
import type { Sample } from '../../../model/samples.js';
import { escapeHtml, literal } from '../../base/escape.js';

export interface NewStory {
  model: ElementModel;
  /** The component's. */
  name: string;
  /** The file's name, up to `.stories`. */
  stem: string;
  isTyped: boolean;
}

/** A string literal in single quotes, as a person would write it. */
function quote(text: string): string {
  const doubleQuoted = literal(text);
  const content = doubleQuoted.slice(1, -1).replace(/\\.|'/g, (match) => {
    if (match === '\\"') return '"';
    return match === "'" ? "\\'" : match;
  });
  return `'${content}'`;
}

function objectCode(entries: [string, string][]): string {
  const keyCode = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? key : quote(key));
  return `{ ${entries.map(([key, code]) => `${keyCode(key)}: ${code}`).join(', ')} }`;
}

/** Code for a value that fits the shape. `text` is what a string says. */
function sampleOf(shape: Omit<ArgModel, 'name'>, text: string, isTyped: boolean): string {
  const fields = shape.fields?.filter((field) => !field.optional);
  if (fields) return objectCode(fields.map((field) => [field.name, sampleOf(field, text, isTyped)]));
  const samples: Record<string, string> = {
    boolean: 'false',
    number: '0',
    string: quote(text),
    array: '[]',
    date: 'new Date()',
  };
  const sample = samples[shape.kind];
  if (sample) return sample;

  const [option] = shape.options ?? [];
  const isLiteralUnion = typeof option === 'string' && (!shape.type || shape.type.includes(option));
  if (isLiteralUnion) return quote(option);
  // The type may be an enum or a class, which the file does not import.
  const code = option === undefined ? 'undefined' : literal(option);
  return isTyped ? `${code} as never` : code;
}

function valueCode(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return `[${value.map(valueCode).join(', ')}]`;
  if (typeof value !== 'object' || !value) return literal(value);
  return objectCode(Object.entries(value).map(([key, each]) => [key, valueCode(each)]));
}

/** The args that were shown, and a sample of each other one that the types require. */
function argEntries({ model, name, isTyped }: NewStory, given: Record<string, unknown>): [string, string][] {
  return model.args.flatMap((arg): [string, string][] => {
    if (!Object.hasOwn(given, arg.name))
      return arg.required ? [[arg.name, sampleOf(arg, name, isTyped)]] : [];
    const isLoose = isTyped && (arg.kind === 'enum' || !!arg.items?.fields);
    return [[arg.name, `${valueCode(given[arg.name])}${isLoose ? ' as never' : ''}`]];
  });
}

function templateText(text: string): string {
  return text.replace(/[\\`]|\$(?=\{)/g, '\\$&').replaceAll('\r', '');
}

/** A template literal of the markup, in which the first element with the tag takes the args. */
function builderCode(markup: string, tag: string): string {
  const at = [...markup.matchAll(/<([^\s/>]+)/g)].find(([, name]) => name === tag);
  const end = (at?.index ?? 0) + `<${tag}`.length;
  const text = `${templateText(markup.slice(0, end))} \${spread(args)}${templateText(markup.slice(end))}`;
  // White space counts in these.
  const isIndented = text.includes('\n') && !/<(pre|textarea)\b/.test(text);
  return isIndented ? `(args) => \`\n    ${text.replaceAll('\n', '\n    ')}\n  \`` : `(args) => \`${text}\``;
}

/** A story's `slots` take only those that the manifest lists, so the others are written as markup. */
function withSlotsInMarkup(sample: Sample, { tag, slots }: ElementModel): Sample {
  const isListed = (name: string): boolean => slots.some((slot) => (slot.name || 'default') === name);
  const filled = Object.entries(sample.slots ?? {});
  const unlisted = filled.filter(([name]) => !isListed(name));
  if (!unlisted.length) return sample;
  const children = unlisted.map(([name, html]) =>
    name === 'default' ? html : `<span slot="${escapeHtml(name)}">${html}</span>`,
  );
  const markup = (sample.markup ?? `<${tag}></${tag}>`).replace(
    `</${tag}>`,
    (endTag) => `${children.join('')}${endTag}`,
  );
  return { ...sample, markup, slots: Object.fromEntries(filled.filter(([name]) => isListed(name))) };
}

export function storyCode(story: NewStory, shown: Sample): string {
  const { model, name, stem } = story;
  const { markup, args = {}, slots = {} } = withSlotsInMarkup(shown, model);
  const entries = argEntries(story, args);
  const lines: string[] = [];
  if (entries.length) lines.push(`  args: ${objectCode(entries)},`);
  if (Object.keys(slots).length) lines.push(`  slots: ${valueCode(slots)},`);
  if (markup) lines.push(`  builder: ${builderCode(markup, model.tag)},`);
  return `import { Meta${markup ? ', spread' : ''} } from 'tagbook';
import { Story } from './${stem}.stories.g.js';

export const meta = Meta(${quote(model.tag)}, { name: ${quote(name)} });

export const $Default = Story(${lines.length ? `{\n${lines.join('\n')}\n}` : '{}'});
`;
}
