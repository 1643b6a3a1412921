import { kebabCase, titleCase } from '../../../model/ids.js';
import { UserError } from '../../base/diagnostics.js';
import { keyOf, unwrap } from '../types/literals.js';
import { assertNoSyntaxError, jsdocOf, parseSource, placeOfNode, ts, type TS } from '../types/typescript.js';
import type { ParsedStory, StoryFile } from './component.js';
import { docsIn, readMeta } from './read-meta.js';
import { scenarioNames } from './scenario-names.js';
import { namesIn } from './story-names.js';
import { calleeOf, fail, objectIn, propertyOf, textIn } from './syntax.js';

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
  const object = objectIn(value);
  const name = propertyOf(object, 'name');
  const docs = propertyOf(object, 'docs');
  const comment = jsdocOf(statement);
  const commentDocs = comment ? { text: comment, file: statement.getSourceFile().fileName } : undefined;
  return {
    key,
    exportName,
    name: name ? textIn(name, "A story's `name`") : titleCase(key),
    docs: docs ? docsIn(docs) : commentDocs,
    source: statement.getText(),
    scenarios: scenarioNames(object),
    place: placeOfNode(nameNode),
  };
}

/** Only a variable of this file can be a story. Any other `$` export is an error, or it would be silently left out. */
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
    const clause = ts.isExportDeclaration(statement) ? statement.exportClause : undefined;
    if (!clause || !ts.isNamedExports(clause)) continue;
    const name = clause.elements.map((each) => each.name).find(isHidden);
    if (name)
      fail(
        name,
        'invalid-story',
        `The story "${name.text}" is not declared in this file.`,
        `Import it under another name, and write \`export const ${name.text} = …\`.`,
      );
  }
}

function metaCallOf(file: string, exports: Export[]): TS.CallExpression {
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
  return meta.value as TS.CallExpression;
}

function assertStoriesAreMarked(exports: Export[]): void {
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
}

export function parseStoryModule(file: string, text: string): StoryFile {
  const source = parseSource(file, text);
  assertNoSyntaxError(file, source);
  const exports = exportsOf(source);
  const call = metaCallOf(file, exports);
  assertStoriesAreMarked(exports);
  assertNoHiddenStory(source, exports);
  const defaults = exports.find(({ name }) => name === 'defaults');
  return {
    file,
    format: 'module',
    meta: readMeta(call),
    metaPlace: placeOfNode(call.arguments[0] ?? call),
    stories: exports.filter(({ name }) => name.startsWith('$')).map(readStory),
    withArgs: calleeOf(call) === 'MetaWithArgs' ? { offset: call.typeArguments?.[0]?.getStart() } : undefined,
    defaults: defaults && readDefaults(defaults.value),
    names: namesIn(source),
  };
}
