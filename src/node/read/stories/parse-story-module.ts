import type { BlockEdit } from '../../../model/doc-blocks.js';
import { kebabCase, titleCase } from '../../../model/ids.js';
import { didYouMean, UserError } from '../../base/diagnostics.js';
import { blockEditsProblem } from '../../project/config/validate-config.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { assertNoSyntaxError, jsdocOf, parseSource, placeOfNode, ts, type TS } from '../types/typescript.js';
import type { Documentation, MetaFields, ParsedStory, StoryFile } from './component.js';
import { documentationOf } from './documentation.js';
import { scenarioNames } from './scenario-names.js';
import { calleeOf, fail, notLiteral, objectIn, propertyOf, textIn } from './syntax.js';

export const metaKeys = ['name', 'path', 'id', 'docs', 'description', 'tags', 'status', 'designLink'];

interface Export {
  name: string;
  nameNode: TS.Node;
  statement: TS.Statement;
  value?: TS.Expression;
}

/** In file order, whether by `export const` or by a later `export { … }`. */
function exportsOf(source: TS.SourceFile): Export[] {
  const listed = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause, moduleSpecifier }) =>
      exportClause && ts.isNamedExports(exportClause) && !moduleSpecifier ? [...exportClause.elements] : [],
    );
  return source.statements.filter(ts.isVariableStatement).flatMap((statement) =>
    statement.declarationList.declarations.flatMap(({ name: nameNode, initializer }) => {
      const local = keyOf(nameNode);
      const isExported = statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
      const name = isExported
        ? local
        : listed.find((each) => (each.propertyName ?? each.name).text === local)?.name.text;
      return name ? [{ name, nameNode, statement, value: initializer && unwrap(initializer) }] : [];
    }),
  );
}

function docsIn(expression: TS.Expression): Documentation {
  const node = unwrap(expression);
  if (!ts.isTaggedTemplateExpression(node)) return documentationOf(textIn(node, '`docs`'), placeOfNode(node));
  return { text: textIn(node.template, '`docs`'), isHtml: true };
}

function blocksIn(node: TS.Expression): BlockEdit[] {
  const value = literalValue(node) ?? notLiteral(node, '`blocks`');
  const problem = blockEditsProblem(value);
  return problem
    ? fail(node, 'invalid-meta', problem, "The edits and blocks are listed in Tagbook's docs/pages.md.")
    : (value as BlockEdit[]);
}

function readMeta(call: TS.CallExpression): MetaFields {
  const [first, second] = call.arguments.map(unwrap);
  const isTagless = calleeOf(call) === 'MetaWithArgs' && (!first || ts.isObjectLiteralExpression(first));
  if (!isTagless && !first) fail(call, 'invalid-meta', '`Meta` needs a tag.', "Write Meta('my-element').");
  const meta: MetaFields = first && !isTagless ? { tag: textIn(first, 'The tag') } : {};
  const options = isTagless ? first : second;
  if (!options) return meta;
  if (!ts.isObjectLiteralExpression(options)) notLiteral(options, '`meta`');
  for (const property of options.properties) {
    const key = keyOf(property.name);
    if (!key || !ts.isPropertyAssignment(property)) notLiteral(property, '`meta`');
    if (!metaKeys.includes(key) && key !== 'blocks') {
      fail(
        property,
        'invalid-meta',
        `"${key}" is not an option of \`meta\`.`,
        `${didYouMean(key, [...metaKeys, 'blocks'])}It takes ${metaKeys.join(', ')}, blocks.`,
      );
    }
    const value = unwrap(property.initializer);
    if (key === 'docs') meta.docs = docsIn(value);
    else if (key === 'blocks') meta.blocks = blocksIn(value);
    else if (key !== 'tags') Object.assign(meta, { [key]: textIn(value, `\`${key}\``) });
    else
      meta.tags = ts.isArrayLiteralExpression(value)
        ? value.elements.map((tag) => textIn(tag, 'A tag'))
        : notLiteral(value, '`tags`');
  }
  return meta;
}

function readDefaults(value: TS.Expression | undefined): StoryFile['defaults'] {
  const namesIn = (object: TS.ObjectLiteralExpression | undefined): string[] | 'all' =>
    !object || object.properties.some(ts.isSpreadAssignment)
      ? 'all'
      : object.properties.flatMap(({ name }) => keyOf(name) ?? []);
  const object = objectIn(value);
  const keys = namesIn(object);
  if (keys === 'all') return { args: 'all', builder: true };
  const args = propertyOf(object, 'args');
  return { args: args ? namesIn(objectIn(args)) : [], builder: keys.includes('builder') };
}

function readStory({ name: exportName, nameNode, statement, value }: Export): ParsedStory {
  const key = exportName.slice(1);
  if (!kebabCase(key))
    fail(nameNode, 'invalid-story', `"${exportName}" gives the story no name.`, 'Name it like `$Default`.');
  const [object, comment] = [objectIn(value), jsdocOf(statement)];
  const [name, docs] = [propertyOf(object, 'name'), propertyOf(object, 'docs')];
  return {
    key,
    exportName,
    name: name ? textIn(name, "A story's `name`") : titleCase(key),
    docs: docs
      ? docsIn(docs)
      : comment
        ? { text: comment, file: statement.getSourceFile().fileName }
        : undefined,
    source: statement.getText(),
    scenarios: scenarioNames(object),
    place: placeOfNode(nameNode),
  };
}

/** A `$` export that is no variable of this file would be left out without a word. */
function assertNoHiddenStory(source: TS.SourceFile, exports: Export[]): void {
  const isHidden = ({ text }: { text: string }): boolean =>
    text.startsWith('$') && !exports.some(({ name }) => name === text);
  for (const statement of source.statements) {
    if (
      ts.isFunctionDeclaration(statement) &&
      ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Export
    ) {
      const { name } = statement;
      if (name && isHidden(name))
        fail(
          name,
          'invalid-story',
          `"${name.text}" is a function, not a story.`,
          `Write \`export const ${name.text} = Story({ builder })\`.`,
        );
    }
    const clause = ts.isExportDeclaration(statement) && statement.exportClause;
    const name =
      clause && ts.isNamedExports(clause) && clause.elements.map((each) => each.name).find(isHidden);
    if (name)
      fail(
        name,
        'invalid-story',
        `The story "${name.text}" is not declared in this file.`,
        `Import it under another name, and write \`export const ${name.text} = …\`.`,
      );
  }
}

export function parseStoryModule(file: string, text: string): StoryFile {
  const source = parseSource(file, text);
  assertNoSyntaxError(file, source);
  const exports = exportsOf(source);
  const meta = exports.find(({ name }) => name === 'meta');
  if (!meta) {
    const remedy =
      "Add `export const meta = Meta('my-element');`. If the file is another tool's, leave it out with `exclude` in the config.";
    throw new UserError({
      code: 'no-meta',
      file,
      line: 1,
      column: 1,
      message: 'The story file exports no `meta`.',
      remedy,
    });
  }
  const callee = calleeOf(meta.value);
  if (callee !== 'Meta' && callee !== 'MetaWithArgs') {
    const remedy = "Call Meta or MetaWithArgs in place: `export const meta = Meta('my-element');`.";
    fail(
      meta.value ?? meta.nameNode,
      'meta-not-static',
      '`meta` cannot be read without running the file.',
      remedy,
    );
  }
  const unmarked = exports.find(
    ({ name, value }) => !name.startsWith('$') && calleeOf(value)?.endsWith('Story'),
  );
  if (unmarked) {
    const message = `"${unmarked.name}" is a story, but its name does not start with $.`;
    fail(
      unmarked.nameNode,
      'story-without-dollar',
      message,
      `Rename it to $${unmarked.name}, or do not export it.`,
    );
  }

  assertNoHiddenStory(source, exports);

  const call = meta.value as TS.CallExpression;
  const defaults = exports.find(({ name }) => name === 'defaults');
  return {
    file,
    format: 'module',
    meta: readMeta(call),
    metaPlace: placeOfNode(call.arguments[0] ?? call),
    stories: exports.filter(({ name }) => name.startsWith('$')).map(readStory),
    withArgs: callee === 'MetaWithArgs' ? { offset: call.typeArguments?.[0]?.getStart() } : undefined,
    defaults: defaults && readDefaults(defaults.value),
  };
}
