import * as v from 'valibot';
import { didYouMean, placeOf, UserError, type Diagnostic } from '../diagnostics.js';
import type { Config } from './config.js';

const knownKeys = new Set<string>();

/** An object that takes these keys, each optional, and no others. */
function options(entries: Record<string, v.GenericSchema>, required: v.ObjectEntries = {}): v.GenericSchema {
  for (const key of Object.keys({ ...entries, ...required })) knownKeys.add(key);
  const optional = Object.entries(entries).map(([key, schema]) => [key, v.optional(schema)]);
  return v.strictObject({ ...Object.fromEntries(optional), ...required });
}

const text = v.string();
const texts = v.array(text);

const argCorrection = options({
  kind: v.picklist([
    'boolean',
    'number',
    'bigint',
    'string',
    'enum',
    'date',
    'array',
    'object',
    'function',
    'unknown',
  ]),
  options: v.array(v.union([text, v.number(), v.boolean()])),
  default: v.unknown(),
  attribute: text,
  description: text,
});

const generator = options(
  {
    order: v.number(),
    include: texts,
    exclude: texts,
    options: v.unknown(),
    jsdocTag: text,
    component: v.function(),
    catalog: v.function(),
    declaration: v.function(),
  },
  { name: text },
);

const schema = options({
  title: text,
  sources: texts,
  packages: texts,
  manifests: texts,
  stories: texts,
  pages: texts,
  exclude: texts,
  tags: options({ include: texts, exclude: texts }),
  elements: v.record(
    text,
    options({
      module: text,
      register: text,
      args: v.record(
        text,
        v.lazy((input) => (input === false ? v.literal(false) : argCorrection)),
      ),
    }),
  ),
  preview: text,
  autoStylesheet: v.boolean(),
  public: text,
  out: text,
  contentSecurityPolicy: v.union([text, v.literal(false)]),
  generators: v.array(generator),
  rollupPlugins: v.array(v.unknown()),
});

function describe(issue: v.BaseIssue<unknown>, file: string): Diagnostic {
  const path = v.getDotPath(issue);
  const key = String(issue.path?.findLast((step) => typeof step.key === 'string')?.key ?? 'export');
  const place = { code: 'invalid-config', ...placeOf(file, key) };
  if (!path) {
    return {
      ...place,
      message: 'The default export is not a config.',
      remedy: 'Write `export default defineConfig({ … })`.',
    };
  }
  if (issue.expected === 'never') {
    const remedy = `${didYouMean(key, knownKeys)}The options are listed in docs/configuration.md.`;
    return { ...place, message: `"${path}" is not an option.`, remedy };
  }
  return {
    ...place,
    message: `"${path}" should be ${issue.expected}, not ${issue.received}.`,
    remedy: 'Correct the value.',
  };
}

export function validateConfig(value: unknown, file: string): Config {
  const { issues } = v.safeParse(schema, value);
  if (issues) throw new UserError(...issues.map((issue) => describe(issue, file)));
  return value as Config;
}
