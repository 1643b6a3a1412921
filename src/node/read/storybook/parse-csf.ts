// Reads a file in Storybook's Component Story Format, versions 2 to 4, as far as its index needs.
import { nameOfExport } from '../../../model/storybook-ids.js';
import { UserError, type Place } from '../../base/diagnostics.js';
import type { DescribedArg, Documentation } from '../stories/component.js';
import { jsdocOf, placeOfNode, ts, type TS } from '../types/typescript.js';
import { describedArgs } from './described-args.js';
import { StaticModule, type Binding } from './static-module.js';

/** What a preview, a file's meta and a story can each say. */
export interface Annotations {
  tags: string[];
  hasPlay: boolean;
  /** The keys of `parameters`. */
  parameters: string[];
  designLink?: string;
  /** An MDX file, from `parameters.docs.page`. */
  docsPage?: string;
  /** Whether `parameters.docs.page` is something other than an MDX file. */
  hasCodedPage: boolean;
}

export interface CsfStory extends Annotations {
  exportName: string;
  name: string;
  docs?: Documentation;
  source: string;
  /** `parameters.docs.disable`. */
  isUndocumented: boolean;
  place: Place;
}

export interface CsfFile extends Annotations {
  file: string;
  title?: string;
  id?: string;
  /** The tag, where `component` is written as one. */
  component?: string;
  docs?: Documentation;
  subtitle?: string;
  describedArgs: DescribedArg[];
  stories: CsfStory[];
  place: Place;
}

type Keys = Map<string, TS.Expression>;

const orderExport = '__namedExportsOrder';

export function annotationsOf(module: StaticModule, keys: Keys): Annotations {
  const parameters = keys.get('parameters');
  const page = module.at(parameters, 'docs.page');
  const docsPage = module.importedFile(page, '.mdx');
  const designLink = module.text(module.at(parameters, 'design.url'));
  return {
    tags: module.texts(keys.get('tags')),
    hasPlay: keys.has('play'),
    parameters: [...module.keysOf(parameters).keys()],
    designLink: designLink && /^https?:\/\//i.test(designLink) ? designLink : undefined,
    docsPage,
    hasCodedPage: !!page && !docsPage && module.value(page) !== null,
  };
}

/** The call in `anything.NAME(…)`. */
function methodCall(node: TS.Expression | undefined, ...names: string[]): TS.CallExpression | undefined {
  if (!node || !ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression))
    return undefined;
  return names.includes(node.expression.name.text) ? node : undefined;
}

/** In CSF 4, the meta is `preview.meta({ … })`, and need not be exported. */
function metaCallOf(module: StaticModule): TS.CallExpression | undefined {
  const values = module.source.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations.map(({ initializer }) => initializer));
  return [...values, module.defaultExport]
    .map((value) => methodCall(module.follow(value), 'meta'))
    .find(Boolean);
}

/** `includeStories` and `excludeStories` are each a list of names or a pattern. */
function matcherOf(
  module: StaticModule,
  expression: TS.Expression | undefined,
): ((name: string) => boolean) | undefined {
  const node = module.follow(expression);
  if (!node) return undefined;
  if (ts.isArrayLiteralExpression(node)) return (name) => module.texts(node).includes(name);
  const [, source, flags] = ts.isRegularExpressionLiteral(node)
    ? (/^\/(.*)\/(\w*)$/s.exec(node.text) ?? [])
    : [];
  const pattern = source ?? module.text(node);
  return pattern === undefined ? undefined : (name) => new RegExp(pattern, flags).test(name);
}

function docsOf(
  module: StaticModule,
  keys: Keys,
  kind: 'component' | 'story',
  node: TS.Node,
): Documentation | undefined {
  const written = module.markdown(module.at(keys.get('parameters'), `docs.description.${kind}`));
  const statement = ts.findAncestor(node, ({ parent }) => !!parent && ts.isSourceFile(parent));
  const text = written?.text ?? (statement && jsdocOf(statement));
  return text ? { text, storybookFile: written?.file ?? module.file } : undefined;
}

function readStory(module: StaticModule, { name: exportName, local, node }: Binding): CsfStory {
  const value = module.constant(local);
  const object = methodCall(value, 'story', 'extend')?.arguments[0] ?? value;
  const assigned = module.assignedTo(local);
  const keys = new Map([...module.keysOf(object), ...assigned]);
  const parameters = keys.get('parameters');
  const name = module.text(assigned.get('storyName')) ?? module.text(module.keysOf(object).get('name'));
  const assignments = [...assigned.values()].map((each) => `${each.parent.getText()};`);
  const written = [node.getText(), ...assignments].join('\n');
  return {
    ...annotationsOf(module, keys),
    exportName,
    name: name ?? nameOfExport(exportName),
    docs: docsOf(module, keys, 'story', node),
    source: module.text(module.at(parameters, 'docs.source.code')) ?? written,
    isUndocumented: module.value(module.at(parameters, 'docs.disable')) === true,
    place: placeOfNode(node),
  };
}

function storyBindings(module: StaticModule, meta: Keys, isFactory: boolean): Binding[] {
  const isIncluded = matcherOf(module, meta.get('includeStories')) ?? (() => true);
  const isExcluded = matcherOf(module, meta.get('excludeStories')) ?? (() => false);
  const bindings = module.exports.filter(
    ({ name, local }) =>
      name !== orderExport &&
      isIncluded(name) &&
      !isExcluded(name) &&
      (!isFactory || methodCall(module.constant(local), 'story', 'extend')),
  );
  const order = module.texts(module.constant(orderExport));
  return order.length ? order.flatMap((name) => bindings.find((each) => each.name === name) ?? []) : bindings;
}

export function parseCsf(file: string, text: string): CsfFile {
  const module = new StaticModule(file, text);
  const fail = (place: Place, message: string, remedy: string): never => {
    throw new UserError({ code: 'invalid-story', ...place, message, remedy });
  };
  const metaCall = metaCallOf(module);
  const metaNode = module.follow(metaCall ? metaCall.arguments[0] : module.defaultExport);
  if (!metaNode || !ts.isObjectLiteralExpression(metaNode)) {
    const place = metaNode ? placeOfNode(metaNode) : { file };
    return fail(
      place,
      'The default export is not an object that is written in this file.',
      'Write `export default { title: … }`.',
    );
  }
  const meta = module.keysOf(metaNode);
  const literalAt = (key: string): string | undefined => {
    const node = meta.get(key);
    const value = module.text(node);
    if (!node || value !== undefined) return value;
    return fail(
      placeOfNode(node),
      `\`${key}\` cannot be read without running the file.`,
      'Write it as a string.',
    );
  };
  const parameters = meta.get('parameters');
  return {
    ...annotationsOf(module, meta),
    file,
    title: literalAt('title'),
    id: literalAt('id'),
    component: module.text(meta.get('component')),
    docs: docsOf(module, meta, 'component', metaNode),
    subtitle: module.text(
      module.at(parameters, 'docs.subtitle') ?? module.at(parameters, 'componentSubtitle'),
    ),
    describedArgs: describedArgs(module, meta.get('argTypes')),
    stories: storyBindings(module, meta, !!metaCall).map((binding) => readStory(module, binding)),
    place: placeOfNode(metaNode),
  };
}
