import { literal } from '../../base/escape.js';
import { declaredFacts, examplesOf, type ClassFacts, type PropertyFacts } from './class-facts.js';
import { isFrameworkFile } from './frameworks.js';
import type { ModuleGraph } from './module-graph.js';
import { ts, type TS } from './typescript.js';

export const probeClassName = 'Probe';

/** A class as its own file shows it, and the small files that the checker must be asked about for the rest. */
export interface PlainClass {
  probes: string[];
  /** Nothing if a type was not found, which the whole program may know. */
  complete(answerOf: (probe: string) => ClassFacts): ClassFacts | undefined;
}

interface Binding {
  /** What stands between `import` and `from` to make this binding alone. */
  clause: string;
  file: string | undefined;
}

function hasModifier(node: TS.Node, flag: TS.ModifierFlags): boolean {
  return !!(ts.getCombinedModifierFlags(node as TS.Declaration) & flag);
}

function bindingsOf(source: TS.SourceFile, files: Map<string, string>): Map<string, Binding> {
  const bindings = new Map<string, Binding>();
  for (const { importClause, moduleSpecifier } of source.statements.filter(ts.isImportDeclaration)) {
    const file = files.get((moduleSpecifier as TS.StringLiteral).text);
    const { name, namedBindings: named } = importClause ?? {};
    if (name) bindings.set(name.text, { clause: name.text, file });
    if (named && ts.isNamespaceImport(named))
      bindings.set(named.name.text, { clause: named.getText(), file });
    else
      for (const each of named?.elements ?? [])
        bindings.set(each.name.text, { clause: `{ ${each.getText()} }`, file });
  }
  return bindings;
}

/** What the file declares at its top, once for each declaration. Nothing if that cannot be told at a glance. */
function localNamesOf(source: TS.SourceFile): string[] | undefined {
  const nodes = source.statements.flatMap((node): readonly TS.Node[] =>
    ts.isVariableStatement(node) ? node.declarationList.declarations : [node],
  );
  const names = nodes.flatMap((node) => (node as TS.NamedDeclaration).name ?? []);
  const exportsApart = nodes.some((node) => ts.isExportDeclaration(node) || ts.isExportAssignment(node));
  return !exportsApart && names.every(ts.isIdentifier) ? names.map(({ text }) => text) : undefined;
}

function wordsIn(node: TS.Node | undefined, words = new Set<string>()): Set<string> {
  if (node && ts.isIdentifier(node)) words.add(node.text);
  const isThis =
    node &&
    [ts.SyntaxKind.ThisKeyword, ts.SyntaxKind.ThisType, ts.SyntaxKind.SuperKeyword].includes(node.kind);
  if (isThis) words.add('this');
  node?.forEachChild((child) => void wordsIn(child, words));
  return words;
}

/** Whether it can inherit no property: it extends a framework's class, the browser's, or none. */
function standsAlone(node: TS.ClassDeclaration, bindings: Map<string, Binding>, locals: string[]): boolean {
  const base = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  const name = base?.expression.getText() ?? 'HTMLElement';
  const binding = bindings.get(name);
  return binding ? isFrameworkFile(binding.file ?? '') : name === 'HTMLElement' && !locals.includes(name);
}

/** Its instances' fields. Nothing if it has properties of another kind. */
function fieldsOf({ members }: TS.ClassDeclaration): TS.PropertyDeclaration[] | undefined {
  const candidates = members.filter(
    (member) =>
      !ts.isMethodDeclaration(member) &&
      !hasModifier(member, ts.ModifierFlags.Static) &&
      (ts.isConstructorDeclaration(member)
        ? member.parameters.some((each) => each.modifiers)
        : member.name && !/^[_#$]/.test(member.name.getText())),
  );
  const fields = candidates.filter(ts.isPropertyDeclaration).filter(({ name }) => ts.isIdentifier(name));
  return fields.length === candidates.length ? fields : undefined;
}

/**
 * Most of the checker's time goes into files and base classes, and little into the types that are asked for. So where
 * a class inherits nothing and its fields name only what is imported, each field is checked as a file of its own.
 * Fields that are written alike share one. `graph` takes those files in.
 */
export function plainClass(
  source: TS.SourceFile,
  className: string,
  graph: ModuleGraph,
): PlainClass | undefined {
  const file = source.fileName;
  const declaration = source.statements
    .filter(ts.isClassDeclaration)
    .find(({ name }) => name?.text === className);
  const [locals, fields] = [localNamesOf(source), declaration && fieldsOf(declaration)];
  const bindings = bindingsOf(source, graph.node(file).imports);
  const isMerged = locals?.indexOf(className) !== locals?.lastIndexOf(className);
  if (!declaration || !locals || !fields || isMerged || declaration.typeParameters) return undefined;
  if (!standsAlone(declaration, bindings, locals)) return undefined;

  const probeOf = (words: Iterable<string>, body: string): string => {
    const used = [...words].flatMap((word) => bindings.get(word) ?? []);
    const imports = used.map(({ clause, file }) => `import ${clause} from ${literal(file ?? '')};\n`);
    const text = `${imports.join('')}export class ${probeClassName} { ${body} }`;
    return graph.addText(
      text,
      used.flatMap(({ file }) => file ?? []),
    );
  };
  const properties: { facts: Omit<PropertyFacts, 'shape'>; probe?: string }[] = [];
  for (const field of fields) {
    const { name, type, initializer, questionToken } = field;
    const { facts, isHidden } = declaredFacts(name.getText(), [field]);
    const words = wordsIn(initializer, wordsIn(type));
    const needsFile = [...words].some(
      (word) => word === 'this' || word === probeClassName || locals.includes(word),
    );
    // With neither, its type is that of what the constructor assigns.
    if (!isHidden && (needsFile || (!type && !initializer))) return undefined;
    const body = [
      hasModifier(field, ts.ModifierFlags.Readonly) ? 'readonly field' : 'field',
      questionToken && '?',
      type && `: ${type.getText()}`,
      initializer && ` = ${initializer.getText()}`,
    ];
    properties.push({ facts, probe: isHidden ? undefined : probeOf(words, body.join('')) });
  }
  const scopeProbes = [...bindings]
    .filter(([, { clause, file }]) => clause.startsWith('{') && file && !isFrameworkFile(file))
    .map(([name]) => probeOf([name], ''));
  const localTypes = source.statements
    .filter((node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node))
    .filter((node) => hasModifier(node, ts.ModifierFlags.Export) && !node.typeParameters);
  const importOf = (node: TS.Node, name: string): { file: string; name: string } => ({
    file,
    name: hasModifier(node, ts.ModifierFlags.Default) ? 'default' : name,
  });
  const known = {
    className,
    import: hasModifier(declaration, ts.ModifierFlags.Export) ? importOf(declaration, className) : undefined,
    examples: examplesOf(declaration),
  };
  const localScope = Object.fromEntries(
    localTypes.map((node) => [node.name.text, importOf(node, node.name.text)]),
  );

  return {
    probes: [...properties.flatMap(({ probe }) => probe ?? []), ...scopeProbes],
    complete(answerOf) {
      const typed = properties.map(({ facts, probe }): PropertyFacts => {
        const {
          shape = { kind: 'unknown' },
          default: value,
          enumValues,
        } = (probe && answerOf(probe).properties[0]) || {};
        return { ...facts, shape, default: value, enumValues };
      });
      const isLost = typed.some(
        ({ shape, isPrivate, isInternal }) => shape.kind === 'unknown' && !isPrivate && !isInternal,
      );
      const scope = Object.assign({}, ...scopeProbes.map((probe) => answerOf(probe).scope), localScope);
      return isLost ? undefined : { ...known, properties: typed, scope };
    },
  };
}
