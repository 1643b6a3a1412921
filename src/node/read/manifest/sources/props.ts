// What Svelte and Vue components have in common: props that are typed in TypeScript, and slots in a template.
import { keyOf } from '../../types/literals.js';
import { deprecationOf, jsdocOf, jsdocTag, tagText, ts, type TS } from '../../types/typescript.js';
import type { Loose } from '../manifest.js';
import { Evaluator } from './evaluator.js';
import type { SourceModules } from './source-modules.js';
import { emptyScope, textOfValue } from './values.js';

export interface Prop {
  name: string;
  attribute?: string;
  type?: string;
  /** The type with its aliases written out. */
  expandedType?: string;
  default?: string;
  required?: boolean;
  description?: string;
  deprecated?: string | true;
}

export interface ComponentApi {
  description?: string;
  props: Prop[];
  events: string[];
  slots: string[];
}

const maxDepth = 6;

function declarationOf(name: TS.Node, modules: SourceModules): TS.Node | undefined {
  const declared = modules.find(name.getText(), name.getSourceFile(), 'type');
  return declared?.kind === 'node' ? declared.node : undefined;
}

/** The members of an object type, through aliases, intersections and `extends`. */
export function membersOfType(
  node: TS.Node | undefined,
  modules: SourceModules,
  depth = 0,
): TS.TypeElement[] {
  if (!node || depth > maxDepth) return [];
  const inner = (each: TS.Node | undefined): TS.TypeElement[] => membersOfType(each, modules, depth + 1);
  if (ts.isTypeLiteralNode(node)) return [...node.members];
  if (ts.isTypeAliasDeclaration(node)) return inner(node.type);
  if (ts.isIntersectionTypeNode(node)) return node.types.flatMap(inner);
  if (ts.isTypeReferenceNode(node)) return inner(declarationOf(node.typeName, modules));
  if (!ts.isInterfaceDeclaration(node)) return [];
  const bases = node.heritageClauses?.flatMap(({ types }) => types) ?? [];
  return [...node.members, ...bases.flatMap(({ expression }) => inner(declarationOf(expression, modules)))];
}

/** The union that `(typeof sizes)[number]` stands for, if `sizes` is a list of texts. */
function unionOfConstant(node: TS.TypeNode, modules: SourceModules): string | undefined {
  const name = /^\(?typeof (\w+)\)?\[number\]$/.exec(node.getText())?.[1];
  if (!name) return undefined;
  const found = modules.find(name, node.getSourceFile(), 'value');
  if (found?.kind !== 'node' || !ts.isVariableDeclaration(found.node)) return undefined;
  const list = new Evaluator(modules).value(found.node.initializer, emptyScope());
  if (list?.kind !== 'list' || !list.items.length) return undefined;
  const texts = list.items.map(textOfValue);
  return texts.includes(undefined) ? undefined : texts.map((text) => JSON.stringify(text)).join(' | ');
}

/** The type's text, with aliases, enums and lists of constants written out. */
function expanded(node: TS.TypeNode, modules: SourceModules, depth = 0): string {
  if (ts.isUnionTypeNode(node)) return node.types.map((each) => expanded(each, modules, depth)).join(' | ');
  if (ts.isTypeReferenceNode(node) && depth < maxDepth) {
    const declaration = declarationOf(node.typeName, modules);
    if (declaration && ts.isTypeAliasDeclaration(declaration))
      return expanded(declaration.type, modules, depth + 1);
    if (declaration && ts.isEnumDeclaration(declaration))
      return declaration.members.map(({ initializer }, index) => initializer?.getText() ?? index).join(' | ');
  }
  return unionOfConstant(node, modules) ?? node.getText();
}

export function typeOfProp(type: TS.TypeNode | undefined, modules: SourceModules): Partial<Prop> {
  return type ? { type: type.getText(), expandedType: expanded(type, modules) } : {};
}

export function docsOfProp(node: TS.Node): Partial<Prop> {
  const description = jsdocOf(node) ?? tagText(jsdocTag(node, 'type'));
  return { description, deprecated: deprecationOf(node) };
}

export function propsOfType(type: TS.Node | undefined, modules: SourceModules): Prop[] {
  return membersOfType(type, modules).flatMap((member) => {
    const name = keyOf(member.name);
    if (!name || !ts.isPropertySignature(member)) return [];
    return {
      name,
      required: !member.questionToken,
      ...typeOfProp(member.type, modules),
      ...docsOfProp(member),
    };
  });
}

/** Adds what `{ size = 1 }` says: a default, and a prop that no type lists. */
export function withBindings(props: Prop[], pattern: TS.BindingName): Prop[] {
  const byName = new Map(props.map((prop) => [prop.name, prop]));
  for (const element of ts.isObjectBindingPattern(pattern) ? pattern.elements : []) {
    const name = keyOf(element.propertyName ?? element.name);
    if (!name || element.dotDotDotToken) continue;
    const known = byName.get(name);
    const initial = element.initializer?.getText().replace(/^\$bindable\((.*)\)$/s, '$1');
    byName.set(name, { name, ...docsOfProp(element), ...known, default: initial || known?.default });
  }
  return [...byName.values()];
}

export function slotsIn(markup: string): string[] {
  const tags = markup.replace(/<!--.*?-->/gs, '').match(/<slot(?=[\s/>])[^>]*(?=>)/g) ?? [];
  // The default slot's name is empty.
  return [...new Set(tags.map((tag) => /\sname=["']([^"']*)/.exec(tag)?.[1] ?? ''))];
}

/** The component as a class of a manifest. */
export function declarationOfComponent(name: string, tagName: string, api: ComponentApi): Loose {
  const members = api.props.map(({ type, expandedType, ...prop }) => ({
    kind: 'field',
    ...prop,
    required: (prop.required && prop.default === undefined) || undefined,
    type: type && { text: type },
    expandedType: expandedType === type ? undefined : { text: expandedType },
  }));
  return {
    kind: 'class',
    name,
    description: api.description,
    customElement: true,
    tagName,
    members,
    attributes: members.map(({ name: fieldName, attribute, type }) => ({ name: attribute, fieldName, type })),
    slots: api.slots.map((slot) => ({ name: slot })),
    events: [...new Set(api.events)].map((event) => ({ name: event, type: { text: 'CustomEvent' } })),
  };
}
