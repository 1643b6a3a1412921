import { isValidTag } from '../../../../model/ids.js';
import { ts, type TS } from '../../types/typescript.js';
import { tagMemberPattern } from '../manifest.js';
import { Evaluator } from './evaluator.js';
import { isStatic, type SourceModules } from './source-modules.js';
import { emptyScope, textOfValue, type Value } from './values.js';

/** A class, a Svelte or Vue file, or the options of a Vue component. */
export type Registered = Extract<Value, { kind: 'class' | 'component' | 'object' }>;

export interface Registration {
  /** Unset where the element is registered under a tag that cannot be worked out. */
  tag?: string;
  element: Registered;
}

const registryCall = /(customElements|registry)[?!]?\.define$/i;
/** A decorator whose code cannot be read is taken to register its class if it has such a name. */
const definerName = /element|component|define|register/i;

function identityOf(element: Registered): unknown {
  return element.kind === 'component' ? element.file : element.node;
}

/** Finds what a file registers, through constants, helpers and decorators. */
export class RegistrationFinder {
  private readonly evaluator: Evaluator;
  private found: Registration[] = [];

  constructor(private readonly modules: SourceModules) {
    this.evaluator = new Evaluator(modules, (...call) => this.onCall(...call));
  }

  in(file: string): Registration[] {
    this.found = [];
    const { statements } = this.modules.source(file);
    // Each statement gets an empty scope. So the module's variables are looked up, which trusts only constants.
    for (const statement of statements) {
      if (ts.isClassDeclaration(statement)) this.runClass(statement);
      else this.evaluator.run(statement, emptyScope());
    }
    const atLoad = this.found;

    // Then call each function with no arguments. That counts only for elements that loading has not registered.
    this.found = [];
    for (const value of statements.flatMap((statement) => this.functionsIn(statement)))
      if (value?.kind === 'function') this.evaluator.apply(value, []);
    const registered = new Set(atLoad.map(({ element }) => identityOf(element)));
    return [
      ...atLoad,
      ...this.found.filter(({ tag, element }) => tag && !registered.has(identityOf(element))),
    ];
  }

  /** The tag that a class gives itself, for whoever registers it. */
  staticTag(file: string, className: string): string | undefined {
    const declared = this.modules.find(className, this.modules.source(file), 'value');
    const value = declared?.kind === 'node' ? this.evaluator.value(declared.node, emptyScope()) : undefined;
    if (value?.kind !== 'class') return undefined;
    const own = value.node.members.filter(isStatic).flatMap(({ name }) => name?.getText() ?? []);
    const names = own.filter((name) => tagMemberPattern.test(name));
    return names.map((name) => textOfValue(this.evaluator.member(value, name))).find(isValidTag);
  }

  private functionsIn(statement: TS.Statement): (Value | undefined)[] {
    const valueOf = (node: TS.Node | undefined): Value | undefined =>
      this.evaluator.value(node, emptyScope());
    if (ts.isFunctionDeclaration(statement)) return [valueOf(statement)];
    if (ts.isVariableStatement(statement)) {
      const initializers = statement.declarationList.declarations.map(({ initializer }) => initializer);
      return initializers.filter(ts.isFunctionLike).map(valueOf);
    }
    if (!ts.isClassDeclaration(statement)) return [];
    const methods = statement.members.filter(ts.isMethodDeclaration).filter(isStatic);
    return methods.map(({ name }) => this.evaluator.member(valueOf(statement), name.getText()));
  }

  private runClass(node: TS.ClassDeclaration): void {
    const self: Value = { kind: 'class', node, scope: emptyScope() };
    for (const { expression } of ts.getDecorators(node) ?? []) {
      const decorator = this.evaluator.value(expression, emptyScope());
      if (decorator?.kind === 'function') this.evaluator.apply(decorator, [self, undefined]);
      if (decorator?.kind === 'definer') this.note(decorator.tag, self);
    }
    for (const { body } of node.members.filter(ts.isClassStaticBlockDeclaration))
      this.evaluator.run(body, { ...emptyScope(), self });
  }

  private onCall(
    name: string,
    [first, second]: (Value | undefined)[],
    receiver: Value | undefined,
    call: TS.CallExpression,
  ): Value | undefined {
    if (receiver?.kind === 'definer') this.note(receiver.tag, first);
    else if (registryCall.test(call.expression.getText())) this.note(first, second);
    else if (receiver?.kind === 'class' && /^(define|register|compose)$/.test(name) && first)
      this.note(first, receiver);
    // A standard decorator registers its class in an initializer.
    else if (name === 'addInitializer' && first?.kind === 'function') this.evaluator.apply(first, []);
    else if (/^define(CustomElement|Component)$/.test(name) && first?.kind !== 'text') return first;
    else if (name === 'customElement' || (ts.isDecorator(call.parent) && definerName.test(name)))
      return { kind: 'definer', tag: first };
    return undefined;
  }

  private note(given: Value | undefined, value: Value | undefined): void {
    if (this.evaluator.isLookingUp) return;
    const named =
      given?.kind === 'object'
        ? (this.evaluator.member(given, 'name') ?? this.evaluator.member(given, 'tag'))
        : given;
    const tag = textOfValue(named);
    // A class can be registered once only, so some helpers register an empty subclass of it.
    const isAlias = value?.kind === 'class' && !value.node.name && !value.node.members.length;
    const base = isAlias ? this.evaluator.baseOf(value) : undefined;
    const element = base?.kind === 'class' ? base : value;
    if (element?.kind === 'class' || element?.kind === 'component' || element?.kind === 'object')
      this.found.push({ tag: isValidTag(tag) ? tag : undefined, element });
  }
}
