// The interfaces, aliases and enums that an element's API names, as the docs show them.
import type { NamedType, TypeMember } from '../../../model/elements.js';
import { isFrameworkFile } from './frameworks.js';
import { followAlias, isStandardLibrary } from './program.js';
import { jsdocOf, ts, type TS } from './typescript.js';

const maxTypes = 60;
const maxMembers = 60;
const longestText = 600;

function oneLine(text: string): string {
  const line = text
    .replace(/\/\*[^]*?\*\/|(?<=^|\s)\/\/.*/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^ ?\| /, '');
  return line.length > longestText ? `${line.slice(0, longestText)}…` : line.trim();
}

function isOwn(node: TS.Node): boolean {
  return !isStandardLibrary(node) && !isFrameworkFile(node.getSourceFile().fileName);
}

function isDescribable(node: TS.Node): boolean {
  const isEventClass = ts.isClassDeclaration(node) && /Event$/.test(node.name?.text ?? '');
  return (
    isEventClass ||
    ts.isInterfaceDeclaration(node) ||
    ts.isTypeAliasDeclaration(node) ||
    ts.isEnumDeclaration(node)
  );
}

function publicMembers(checker: TS.TypeChecker, symbol: TS.Symbol): [TS.Symbol, TS.PropertyDeclaration][] {
  return checker
    .getDeclaredTypeOfSymbol(symbol)
    .getProperties()
    .flatMap((property): [TS.Symbol, TS.PropertyDeclaration][] => {
      // It may also be a signature, an accessor or a parameter, which have the parts that are read here.
      const node = property.declarations?.[0] as TS.PropertyDeclaration | undefined;
      if (!node || !isOwn(node) || /^[_#]/.test(property.name)) return [];
      const isHidden = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      return isHidden ? [] : [[property, node]];
    })
    .slice(0, maxMembers);
}

function memberOf(checker: TS.TypeChecker, property: TS.Symbol, node: TS.PropertyDeclaration): TypeMember {
  const written = property.flags & ts.SymbolFlags.Method ? undefined : node.type?.getText();
  return {
    name: property.name,
    type: oneLine(written ?? checker.typeToString(checker.getTypeOfSymbol(property))),
    optional: !!(property.flags & ts.SymbolFlags.Optional) || undefined,
    description: jsdocOf(node),
  };
}

/** `roots` are the members of a class, and the names of other types to describe. */
export function namedTypesIn(checker: TS.TypeChecker, roots: TS.Node[]): NamedType[] {
  const found = new Map<string, NamedType>();
  const describe = (name: TS.Node): void => {
    const written = checker.getSymbolAtLocation(name);
    const symbol = written && followAlias(checker, written);
    const node = symbol?.declarations?.find(isDescribable);
    if (!symbol || !node || !isOwn(node) || found.has(name.getText()) || found.size >= maxTypes) return;
    const type: NamedType = { name: name.getText(), description: jsdocOf(node) };
    found.set(type.name, type);
    if (ts.isEnumDeclaration(node)) {
      type.isEnum = true;
      type.members = node.members.slice(0, maxMembers).map((member) => ({
        name: member.name.getText(),
        type: JSON.stringify(checker.getConstantValue(member)),
        description: jsdocOf(member),
      }));
    } else if (ts.isTypeAliasDeclaration(node) && !ts.isTypeLiteralNode(node.type)) {
      type.text = oneLine(node.type.getText());
      visit(node.type);
    } else {
      const members = publicMembers(checker, symbol);
      type.members = members.map(([property, member]) => memberOf(checker, property, member));
      for (const [, member] of members) visit(member);
    }
  };
  const visit = (node: TS.Node): void => {
    if (ts.isTypeReferenceNode(node)) describe(node.typeName);
    if (!ts.isBlock(node) && !ts.isDecorator(node)) ts.forEachChild(node, visit);
  };
  for (const root of roots) (ts.isIdentifier(root) ? describe : visit)(root);
  return [...found.values()].filter(({ text, members }) => text ?? members?.length);
}

/** Those of `types` that the texts name, and those that they name in turn. */
export function typesNamedBy(texts: (string | undefined)[], types: NamedType[]): NamedType[] {
  const used = new Set<NamedType>();
  const add = (text = ''): void => {
    // A word in quotes is no name.
    for (const word of text.match(/'[^']*'|"[^"]*"|[\w$.]+/g) ?? []) {
      const type = types.find(({ name }) => name === word);
      if (!type || used.has(type)) continue;
      used.add(type);
      add(type.text);
      for (const member of type.members ?? []) add(member.type);
    }
  };
  if (types.length) for (const text of texts) add(text);
  return [...used];
}
