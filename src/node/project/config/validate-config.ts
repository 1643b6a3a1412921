import * as v from 'valibot';
import { didYouMean, UserError, type Diagnostic } from '../../base/diagnostics.js';
import { placeOf } from '../../base/place-of.js';
import type { Config } from './config.js';
import type { Generator } from './generator.js';

/** An object that takes these keys, each optional, and no others. */
function options(entries: Record<string, v.GenericSchema>, required: v.ObjectEntries = {}): v.GenericSchema {
  const optional = Object.entries(entries).map(([key, schema]) => [key, v.optional(schema)]);
  const all = { ...Object.fromEntries(optional), ...required };
  // The message carries the suggestion, because only this object knows its own keys.
  return v.strictObject(all, ({ input }) => didYouMean(String(input), Object.keys(all)));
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

const block = v.lazy((input) =>
  typeof input === 'string'
    ? text
    : options(
        {
          text,
          story: text,
          knobs: v.boolean(),
          rows: text,
          columns: text,
          file: text,
          prefix: text,
          name: text,
          options: v.unknown(),
        },
        { type: text },
      ),
);
const blocks = v.array(block);
const blockEdits = v.array(
  options({ set: blocks, blocks, insertBefore: text, insertAfter: text, replaceFirst: text, remove: text }),
);

const schema = options({
  title: text,
  url: v.pipe(
    text,
    v.regex(/^https?:\/\/[\w.-]+(:\d+)?(\/[^\s?#]*)?$/, 'an address such as https://example.com/catalog/'),
  ),
  versions: v.pipe(text, v.regex(/^(?!\/\/)[^\s:\\]+$/, 'a path on the same host, such as ../versions.json')),
  logo: text,
  favicon: text,
  accent: v.pipe(text, v.regex(/^[\w#(),.%/ -]+$/, 'a CSS colour')),
  head: text,
  canvasHead: text,
  order: texts,
  blocks: blockEdits,
  customBlocks: v.record(text, v.function()),
  test: options({
    snapshots: text,
    threshold: v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
    masks: texts,
    accessibility: v.picklist(['warn', 'fail', 'off']),
    timeout: v.pipe(v.number(), v.minValue(1)),
  }),
  sources: texts,
  packages: texts,
  manifests: texts,
  stories: texts,
  pages: texts,
  boards: texts,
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
  linkedFolders: texts,
  out: text,
  contentSecurityPolicy: v.union([text, v.literal(false)]),
  scriptSources: v.array(v.pipe(text, v.regex(/^[^\s;,]+$/, 'one source, such as https://unpkg.com'))),
  storybook: v.union([text, v.literal(false)]),
  generators: v.array(
    v.pipe(
      generator as v.GenericSchema<Generator>,
      v.check(({ declaration, jsdocTag }) => !declaration === !jsdocTag, '`declaration` and `jsdocTag`'),
    ),
  ),
  vite: v.union([text, v.literal(false)]),
  alias: v.record(text, text),
  define: v.record(text, v.unknown()),
  loaders: v.record(text, v.picklist(['text', 'url', 'stylesheet', 'lit'])),
  rollupPlugins: v.array(v.unknown()),
});

function describe(issue: v.BaseIssue<unknown>, file: string): Diagnostic {
  const path = v.getDotPath(issue);
  const written = issue.path?.findLast(({ key, input }) => typeof key === 'string' && key in Object(input));
  const place = { code: 'invalid-config', ...placeOf(file, String(written?.key ?? 'export')) };
  if (!path) {
    return {
      ...place,
      message: 'The default export is not a config.',
      remedy: 'Write `export default defineConfig({ … })`.',
    };
  }
  if (issue.expected === 'never') {
    const remedy = `${issue.message}The options are listed in Tagbook's docs/configuration.md.`;
    return { ...place, message: `"${path}" is not an option.`, remedy };
  }
  if (issue.type === 'check')
    return { ...place, message: `"${path}" has only one of ${issue.message}.`, remedy: 'Give both.' };
  if (issue.input === undefined) return { ...place, message: `"${path}" is missing.`, remedy: 'Add it.' };
  return {
    ...place,
    message: `"${path}" should be ${issue.type === 'regex' ? issue.message : issue.expected}, not ${issue.received}.`,
    remedy: 'Correct the value.',
  };
}

export function validateConfig(value: unknown, file: string): Config {
  const { issues } = v.safeParse(schema, value);
  if (issues) throw new UserError(...issues.map((issue) => describe(issue, file)));
  return value as Config;
}

/** What is wrong with the `blocks` of a story file's `meta`, if anything. */
export function blockEditsProblem(value: unknown): string | undefined {
  const [issue] = v.safeParse(v.object({ blocks: blockEdits }), { blocks: value }).issues ?? [];
  return issue && describe(issue, '').message;
}
