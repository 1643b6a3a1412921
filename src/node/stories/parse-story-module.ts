import { dirname, resolve } from 'node:path';
import { kebabCase, titleCase } from '../../model/ids.js';
import { didYouMean, UserError } from '../diagnostics.js';
import { isFile } from '../files/paths.js';
import { readText } from '../files/read-text.js';
import { keyOf, literalValue, unwrap } from '../types/literals.js';
import { assertNoSyntaxError, jsdocOf, parseSource, placeOfNode, ts, type TS } from '../types/typescript.js';
import type { MetaFields, ParsedStory, StoryFile } from './component.js';

export const metaKeys = ['name', 'path', 'id', 'docs', 'description', 'tags', 'status', 'designLink'];

interface Export {
  name: string;
  nameNode: TS.Node;
  statement: TS.Statement;
  value?: TS.Expression;
}

function fail(node: TS.Node, code: string, message: string, remedy: string): never {
  throw new UserError({ code, ...placeOfNode(node), message, remedy });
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

/** The name that a called function has where it is declared, whatever this file imports it as. */
function calleeOf(node: TS.Expression | undefined): string | undefined {
  if (!node || !ts.isCallExpression(node)) return undefined;
  const local = keyOf(
    ts.isPropertyAccessExpression(node.expression) ? node.expression.name : node.expression,
  );
  const imported = node
    .getSourceFile()
    .statements.filter(ts.isImportDeclaration)
    .flatMap(({ importClause }) => {
      const bindings = importClause?.namedBindings;
      return bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [];
    });
  return imported.find(({ name }) => name.text === local)?.propertyName?.text ?? local;
}

/** The object in `{ … }` or in `Story({ … })`. */
function objectIn(value: TS.Expression | undefined): TS.ObjectLiteralExpression | undefined {
  const inner = value && ts.isCallExpression(value) ? value.arguments[0] : value;
  const node = inner && unwrap(inner);
  return node && ts.isObjectLiteralExpression(node) ? node : undefined;
}

function propertyOf(object: TS.ObjectLiteralExpression | undefined, name: string): TS.Expression | undefined {
  const property = object?.properties.find((each) => keyOf(each.name) === name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? property.initializer : undefined;
}

function notLiteral(node: TS.Node, what: string): never {
  const message = `${what} cannot be read without running the file.`;
  return fail(
    node,
    'meta-not-static',
    message,
    'Write the value in place, as a literal: no variable, call or spread.',
  );
}

function textIn(node: TS.Expression, what: string): string {
  const value = literalValue(node);
  if (value === undefined) notLiteral(node, what);
  return typeof value === 'string'
    ? value
    : fail(node, 'invalid-meta', `${what} must be a string.`, 'Put it in quotes.');
}

function docsIn(node: TS.Expression, docsFiles: string[]): string {
  const text = textIn(node, '`docs`');
  if (!/^\.{1,2}\/.+\.md$|^\S+\.md$/.test(text)) return text;
  const file = resolve(dirname(node.getSourceFile().fileName), text);
  if (!isFile(file))
    fail(
      node,
      'missing-file',
      `The Markdown file "${text}" does not exist.`,
      'Give its path from this file.',
    );
  docsFiles.push(file);
  return readText(file);
}

function readMeta(call: TS.CallExpression, docsFiles: string[]): MetaFields {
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
    if (!metaKeys.includes(key)) {
      fail(
        property,
        'invalid-meta',
        `"${key}" is not an option of \`meta\`.`,
        `${didYouMean(key, metaKeys)}It takes ${metaKeys.join(', ')}.`,
      );
    }
    const value = unwrap(property.initializer);
    if (key === 'docs') meta.docs = docsIn(value, docsFiles);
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

function readStory(
  { name: exportName, nameNode, statement, value }: Export,
  docsFiles: string[],
): ParsedStory {
  const key = exportName.slice(1);
  if (!kebabCase(key))
    fail(nameNode, 'invalid-story', `"${exportName}" gives the story no name.`, 'Name it like `$Default`.');
  const object = objectIn(value);
  const [name, docs] = [propertyOf(object, 'name'), propertyOf(object, 'docs')];
  return {
    key,
    exportName,
    name: name ? textIn(name, "A story's `name`") : titleCase(key),
    docs: docs ? docsIn(docs, docsFiles) : jsdocOf(statement),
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
  const docsFiles: string[] = [];
  const defaults = exports.find(({ name }) => name === 'defaults');
  return {
    file,
    format: 'module',
    meta: readMeta(call, docsFiles),
    metaPlace: placeOfNode(call.arguments[0] ?? call),
    stories: exports.filter(({ name }) => name.startsWith('$')).map((each) => readStory(each, docsFiles)),
    docsFiles,
    withArgs: callee === 'MetaWithArgs' ? { offset: call.typeArguments?.[0]?.getStart() } : undefined,
    defaults: defaults && readDefaults(defaults.value),
  };
}
