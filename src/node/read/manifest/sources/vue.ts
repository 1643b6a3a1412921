import { readText } from '../../../base/read-text.js';
import { keyOf, unwrap } from '../../types/literals.js';
import { ts, type TS } from '../../types/typescript.js';
import {
  docsOfProp,
  membersOfType,
  propsOfType,
  slotsIn,
  typeOfProp,
  withBindings,
  type ComponentApi,
  type Prop,
} from './props.js';
import type { SourceModules } from './source-modules.js';

const typesOfConstructors: Record<string, string> = {
  Array: 'unknown[]',
  Date: 'Date',
  Function: 'Function',
};

/** The expression, or the constant that it names. */
function followed(node: TS.Expression | undefined, modules: SourceModules): TS.Expression | undefined {
  const inner = node && unwrap(node);
  if (!inner || !ts.isIdentifier(inner)) return inner;
  const declared = modules.find(inner.text, inner.getSourceFile(), 'value');
  if (declared?.kind !== 'node' || !ts.isVariableDeclaration(declared.node)) return inner;
  const { initializer } = declared.node;
  return initializer ? unwrap(initializer) : inner;
}

function entriesOf(node: TS.Node | undefined): Map<string, TS.PropertyAssignment> {
  const properties = node && ts.isObjectLiteralExpression(node) ? [...node.properties] : [];
  return new Map(properties.filter(ts.isPropertyAssignment).map((each) => [keyOf(each.name) ?? '', each]));
}

/** The texts in a list, or the keys of an object. */
function namesOf(node: TS.Node | undefined): string[] {
  if (node && ts.isArrayLiteralExpression(node)) return node.elements.flatMap((each) => keyOf(each) ?? []);
  return node && ts.isObjectLiteralExpression(node)
    ? node.properties.flatMap(({ name }) => keyOf(name) ?? [])
    : [];
}

/** An object's default is written as a function that makes it. */
function defaultOf(entry: TS.PropertyAssignment | undefined): string | undefined {
  const node = entry?.initializer;
  return node && ts.isArrowFunction(node) ? unwrap(node.body as TS.Expression).getText() : node?.getText();
}

/** Of `String`, `[String, Number]` or `String as PropType<'a' | 'b'>`. */
function runtimeType(node: TS.Expression | undefined, modules: SourceModules): Partial<Prop> {
  if (node && ts.isAsExpression(node)) {
    const { type } = node;
    return typeOfProp(
      ts.isFunctionTypeNode(type) ? type.type : (type as TS.TypeReferenceNode).typeArguments?.[0],
      modules,
    );
  }
  const names = node && ts.isIdentifier(node) ? [node.text] : namesOf(node);
  const type = names.map((name) => typesOfConstructors[name] ?? name.toLowerCase()).join(' | ') || undefined;
  return { type, expandedType: type };
}

function runtimeProp(name: string, value: TS.Expression | undefined, modules: SourceModules): Prop {
  const options = entriesOf(value);
  const type = value && ts.isObjectLiteralExpression(value) ? options.get('type')?.initializer : value;
  const required = options.get('required')?.initializer.kind === ts.SyntaxKind.TrueKeyword;
  return { name, ...runtimeType(type, modules), default: defaultOf(options.get('default')), required };
}

function runtimeProps(given: TS.Expression | undefined, modules: SourceModules): Prop[] {
  const node = followed(given, modules);
  const entries = entriesOf(node);
  return namesOf(node).map((name) => {
    const entry = entries.get(name);
    return { ...runtimeProp(name, entry?.initializer, modules), ...(entry && docsOfProp(entry)) };
  });
}

function definedProps(call: TS.CallExpression, modules: SourceModules): Prop[] {
  const [type] = call.typeArguments ?? [];
  const props = type ? propsOfType(type, modules) : runtimeProps(call.arguments[0], modules);
  const { parent } = call;
  if (ts.isVariableDeclaration(parent)) return withBindings(props, parent.name);
  const defaults = entriesOf(
    ts.isCallExpression(parent) ? followed(parent.arguments[1], modules) : undefined,
  );
  return props.map((prop) => ({ ...prop, default: defaultOf(defaults.get(prop.name)) ?? prop.default }));
}

function definedModel(call: TS.CallExpression, modules: SourceModules): Prop {
  const name = call.arguments.find(ts.isStringLiteralLike)?.text ?? 'modelValue';
  const prop = runtimeProp(name, call.arguments.find(ts.isObjectLiteralExpression), modules);
  return { ...prop, ...typeOfProp(call.typeArguments?.[0], modules) };
}

function definedEvents(call: TS.CallExpression, modules: SourceModules): string[] {
  const typed = membersOfType(call.typeArguments?.[0], modules).flatMap((member) => {
    if (!ts.isCallSignatureDeclaration(member)) return keyOf(member.name) ?? [];
    // `(event: 'open' | 'close'): void`
    const names = member.parameters[0]?.type?.getText();
    return names ? [...names.matchAll(/['"]([^'"]+)['"]/g)].flatMap(([, name]) => name ?? []) : [];
  });
  return [...typed, ...namesOf(followed(call.arguments[0], modules))];
}

function callsIn(node: TS.Node, name: string): TS.CallExpression[] {
  const calls = ts.isCallExpression(node) && node.expression.getText() === name ? [node] : [];
  ts.forEachChild(node, (child) => {
    calls.push(...callsIn(child, name));
  });
  return calls;
}

function withAttribute(prop: Prop): Prop {
  return { ...prop, attribute: prop.name.replace(/\B([A-Z])/g, '-$1').toLowerCase() };
}

/** From the object that `defineComponent` or `defineCustomElement` takes. */
export function readVueOptions(options: TS.Node | undefined, modules: SourceModules): ComponentApi {
  const entries = entriesOf(options);
  return {
    props: runtimeProps(entries.get('props')?.initializer, modules).map(withAttribute),
    events: namesOf(followed(entries.get('emits')?.initializer, modules)),
    slots: slotsIn(entries.get('template')?.getText() ?? ''),
  };
}

export function readVue(file: string, modules: SourceModules): ComponentApi {
  const source = modules.source(file);
  const exported = followed(source.statements.find(ts.isExportAssignment)?.expression, modules);
  const options = readVueOptions(
    exported && ts.isCallExpression(exported) ? exported.arguments[0] : exported,
    modules,
  );
  const models = callsIn(source, 'defineModel').map((call) => definedModel(call, modules));
  const props = callsIn(source, 'defineProps').flatMap((call) => definedProps(call, modules));
  return {
    props: [...options.props, ...[...props, ...models].map(withAttribute)],
    events: [
      ...options.events,
      ...callsIn(source, 'defineEmits').flatMap((call) => definedEvents(call, modules)),
      ...models.map(({ name }) => `update:${name}`),
    ],
    slots: slotsIn(readText(file)),
  };
}
