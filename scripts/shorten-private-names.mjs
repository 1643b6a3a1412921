// A minifier cannot tell which properties are private, and so keeps every name. TypeScript's `private` says which.
import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');
const letters = 'etsirnoalchdupmfgbvywkxjqzETSIRNOALCHDUPMFGBVYWKXJQZ';

function descendantsOf(node) {
  const found = [];
  const visit = (child) => {
    found.push(child);
    ts.forEachChild(child, visit);
  };
  ts.forEachChild(node, visit);
  return found;
}

/** A class that extends another of ours keeps its names, which could otherwise meet those of its base. */
function hasOwnBase({ heritageClauses = [] }) {
  const base = heritageClauses.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0];
  return !!base && base.getText() !== 'LitElement';
}

const isThis = (node) => node?.kind === ts.SyntaxKind.ThisKeyword;
const isPrivate = (member) => ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Private;

/** What a mention of a private name becomes: new text, `null` if it is a variable, or `undefined` if it is in doubt. */
function rewrite(node, short, members) {
  const { parent } = node;
  if (!ts.isIdentifier(node)) return undefined;
  if (members.includes(parent) && parent.name === node) return short;
  if (ts.isPropertyAccessExpression(parent) && parent.name === node)
    return isThis(parent.expression) ? short : undefined;
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === node) {
    if (!ts.isObjectBindingPattern(parent.parent)) return null;
    if (!isThis(parent.parent.parent.initializer)) return undefined;
    return parent.propertyName ? short : `${short}: ${node.text}`;
  }
  return null;
}

function editsFor(declaration) {
  const members = declaration.members.filter((member) => member.name && isPrivate(member));
  const nodes = descendantsOf(declaration);
  // In these, `this` is something else.
  const hasOtherThis = (node) =>
    ts.isClassLike(node) ||
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node) ||
    (ts.isFunctionLike(node) && !ts.isArrowFunction(node) && ts.isObjectLiteralExpression(node.parent));
  const isInDoubt = (node) =>
    ts.findAncestor(node, (each) => each === declaration || hasOtherThis(each)) !== declaration;
  const names = [...new Set(members.map(({ name }) => name.text))].slice(0, letters.length);
  return names.flatMap((name, index) => {
    const mentions = nodes.filter((node) => node.text === name);
    const edits = mentions.map((node) => ({ node, text: rewrite(node, `$${letters[index]}`, members) }));
    const isSafe = edits.every(({ node, text }) => text === null || (text && !isInDoubt(node)));
    return isSafe ? edits.filter(({ text }) => text) : [];
  });
}

/** Renames each private member whose every use is plainly on `this`. Any other keeps its name. */
export function shortenPrivateNames(code) {
  const source = ts.createSourceFile('module.ts', code, ts.ScriptTarget.Latest, true);
  const classes = source.statements.filter((each) => ts.isClassDeclaration(each) && !hasOwnBase(each));
  const edits = classes.flatMap(editsFor).sort((a, b) => b.node.end - a.node.end);
  return edits.reduce(
    (result, { node, text }) => result.slice(0, node.getStart()) + text + result.slice(node.end),
    code,
  );
}
