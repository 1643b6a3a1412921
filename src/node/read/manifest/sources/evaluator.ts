import { keyOf, unwrap } from '../../types/literals.js';
import { ts, type TS } from '../../types/typescript.js';
import { isStatic, type Declared, type SourceModules } from './source-modules.js';
import { emptyScope, joined, textOfValue, type Scope, type Value } from './values.js';

type Maybe = Value | undefined;
type Callable = Extract<Value, { kind: 'function' }>;

/** A call of something whose code cannot be followed. `receiver` is what stands before its dot. */
export type OnCall = (name: string, args: Maybe[], receiver: Maybe, call: TS.CallExpression) => Maybe;

const absent: Value = { kind: 'absent' };
const maxDepth = 40;

/** Whether an object literal surely lacks a key: its text has neither the word nor a spread. */
function lacksKey(value: Maybe, key: string): boolean {
  if (value?.kind !== 'object') return false;
  return !new RegExp(`\\b${key.replaceAll('$', '')}\\b|\\.{3}`).test(value.node.getText());
}

/** A `const`, or a variable that nothing in its file assigns to. */
function isConstant(node: TS.VariableDeclaration): boolean {
  if (ts.getCombinedNodeFlags(node) & ts.NodeFlags.Const) return true;
  const assignment = new RegExp(`(?<!(var|let|const)\\s+)(?<![\\w.])${node.name.getText()}\\s*=[^=>]`);
  return !assignment.test(node.getSourceFile().text);
}

/** Works out the values of constants, and follows calls of small functions. Nothing is ever run. */
export class Evaluator {
  private lookUps = 0;
  private readonly active = new Set<TS.Node>();

  constructor(
    readonly modules: SourceModules,
    private readonly onCall: OnCall = () => undefined,
  ) {}

  /** Whether it is working out a name's declaration. Calls in there are not made by the code that uses the name. */
  get isLookingUp(): boolean {
    return this.lookUps > 0;
  }

  value(expression: TS.Node | undefined, scope: Scope): Maybe {
    // Recursion is not followed: conditions are not evaluated, so it would never end.
    if (!expression || this.active.has(expression) || this.active.size > maxDepth) return undefined;
    this.active.add(expression);
    try {
      return this.valueOf(unwrap(expression as TS.Expression), scope);
    } finally {
      this.active.delete(expression);
    }
  }

  member(owner: Maybe, name: string, self = owner): Maybe {
    // A Svelte component's element has the component's props.
    if (owner?.kind === 'component') return name === 'element' ? owner : undefined;
    if (owner?.kind !== 'class' && owner?.kind !== 'object') return undefined;
    const { node } = owner;
    if (ts.isSourceFile(node)) return this.declared(this.modules.exported(name, node, 'value'));
    const members: readonly TS.NamedDeclaration[] = ts.isObjectLiteralExpression(node)
      ? node.properties
      : node.members;
    const member = members.find(
      (each) => keyOf(each.name) === name && (owner.kind === 'object' || isStatic(each)),
    );
    if (!member) return owner.kind === 'class' ? this.member(this.baseOf(owner), name, self) : undefined;
    const scope = { ...owner.scope, self };
    if (ts.isGetAccessor(member)) return this.apply({ kind: 'function', node: member, scope }, []);
    if (ts.isMethodDeclaration(member)) return { kind: 'function', node: member, scope };
    if (ts.isShorthandPropertyAssignment(member)) return this.value(member.name, scope);
    return this.value((member as TS.PropertyDeclaration).initializer, scope);
  }

  baseOf({ node, scope }: Extract<Value, { kind: 'class' }>): Maybe {
    const clause = node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword);
    return this.value(clause?.types[0]?.expression, scope);
  }

  apply({ node, scope: outer }: Callable, args: Maybe[]): Maybe {
    const scope = { ...outer, locals: new Map(outer.locals) };
    const parameters = node.parameters.filter(({ name }) => name.getText() !== 'this');
    parameters.forEach((parameter, index) => {
      const given = index < args.length ? args[index] : absent;
      this.bind(
        parameter,
        parameter.dotDotDotToken ? { kind: 'list', items: args.slice(index) } : given,
        scope,
      );
    });
    return node.body && ts.isBlock(node.body) ? this.run(node.body, scope) : this.value(node.body, scope);
  }

  /** Goes through a statement, down every branch, and gives the first known value that it returns. */
  run(node: TS.Node, scope: Scope): Maybe {
    if (ts.isReturnStatement(node)) return this.value(node.expression, scope);
    if (ts.isExpressionStatement(node) || ts.isExportAssignment(node)) this.value(node.expression, scope);
    else if (ts.isVariableDeclaration(node)) this.bind(node, absent, scope);
    else if (ts.isForOfStatement(node)) this.loop(node, scope);
    else if (!ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isTypeNode(node)) {
      const results: Maybe[] = [];
      ts.forEachChild(node, (child) => {
        results.push(this.run(child, scope));
      });
      return results.find(Boolean);
    }
    return undefined;
  }

  private loop({ expression, initializer, statement }: TS.ForOfStatement, scope: Scope): void {
    const list = this.value(expression, scope);
    const [variable] = ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
    for (const item of list?.kind === 'list' ? list.items : [undefined]) {
      if (variable) this.bind(variable, item, scope);
      this.run(statement, scope);
    }
  }

  private bind(
    node: TS.ParameterDeclaration | TS.VariableDeclaration | TS.BindingElement,
    given: Maybe,
    scope: Scope,
  ): void {
    const value = given?.kind === 'absent' && node.initializer ? this.value(node.initializer, scope) : given;
    const { name } = node;
    if (ts.isIdentifier(name)) {
      scope.locals.set(name.text, value);
      return;
    }
    name.elements.forEach((element, index) => {
      if (!ts.isBindingElement(element)) return;
      const key = keyOf(element.propertyName ?? element.name) ?? '';
      const part = value?.kind === 'list' ? value.items[index] : this.member(value, key);
      this.bind(element, lacksKey(value, key) ? absent : part, scope);
    });
  }

  private declared(declared: Declared | undefined): Maybe {
    if (declared?.kind !== 'node') return declared;
    const { node } = declared;
    this.lookUps++;
    try {
      if (!ts.isVariableDeclaration(node)) return this.value(node, emptyScope());
      return isConstant(node) ? this.value(node.initializer, emptyScope()) : undefined;
    } finally {
      this.lookUps--;
    }
  }

  private valueOf(node: TS.Node, scope: Scope): Maybe {
    const textOf = (each: TS.Node): string | undefined => textOfValue(this.value(each, scope));
    if (ts.isStringLiteralLike(node)) return { kind: 'text', text: node.text };
    if (ts.isTemplateExpression(node))
      return joined([
        node.head.text,
        ...node.templateSpans.flatMap((span) => [textOf(span.expression), span.literal.text]),
      ]);
    if (node.kind === ts.SyntaxKind.ThisKeyword) return scope.self;
    if (ts.isIdentifier(node)) {
      if (scope.locals.has(node.text)) return scope.locals.get(node.text);
      return this.declared(this.modules.find(node.text, node.getSourceFile(), 'value'));
    }
    if (ts.isPropertyAccessExpression(node))
      return this.member(this.value(node.expression, scope), node.name.text);
    if (ts.isElementAccessExpression(node))
      return this.member(this.value(node.expression, scope), textOf(node.argumentExpression) ?? '');
    if (ts.isArrayLiteralExpression(node))
      return { kind: 'list', items: node.elements.map((each) => this.value(each, scope)) };
    if (ts.isClassLike(node)) return { kind: 'class', node, scope };
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node) || ts.isFunctionDeclaration(node))
      return { kind: 'function', node, scope };
    if (ts.isObjectLiteralExpression(node) || ts.isEnumDeclaration(node) || ts.isSourceFile(node))
      return { kind: 'object', node, scope };
    if (ts.isBinaryExpression(node)) return this.binary(node, scope);
    if (ts.isCallExpression(node)) return this.call(node, scope);
    // Which branch is taken is not known, but a registration in either counts.
    if (ts.isConditionalExpression(node))
      for (const each of [node.whenTrue, node.whenFalse]) this.value(each, scope);
    return undefined;
  }

  private binary({ left, operatorToken, right }: TS.BinaryExpression, scope: Scope): Maybe {
    const operator = operatorToken.getText();
    const first = this.value(left, scope);
    const second = this.value(right, scope);
    if (operator === '+') return joined([first, second].map(textOfValue));
    if (operator === '??' || operator === '||') return first?.kind === 'absent' ? second : first;
    // After an assignment the variable is unknown, since it may lie in a branch that is not taken.
    if (/^(\+|\?\?|\|\|)?=$/.test(operator) && ts.isIdentifier(left)) scope.locals.set(left.text, undefined);
    return undefined;
  }

  private call(node: TS.CallExpression, scope: Scope): Maybe {
    const target = unwrap(node.expression);
    const args = node.arguments.map((each) => this.value(each, scope));
    const isMethod = ts.isPropertyAccessExpression(target);
    const receiver = isMethod ? this.value(target.expression, scope) : undefined;
    const name = isMethod ? target.name.text : target.getText();
    const callee = isMethod ? this.member(receiver, name) : this.value(target, scope);
    if (callee?.kind === 'function') return this.apply(callee, args);

    const [first] = args;
    if (target.getText() === 'Object.freeze') return first;
    if (
      target.getText() === 'Object.entries' &&
      first?.kind === 'object' &&
      ts.isObjectLiteralExpression(first.node)
    )
      return this.entriesOf(first, first.node);
    if (name === 'forEach' && receiver?.kind === 'list' && first?.kind === 'function')
      for (const item of receiver.items) this.apply(first, [item]);
    // An import is known by the name that it is exported as, whatever the file calls it.
    const calledName = callee?.kind === 'external' ? callee.name : name;
    return this.onCall(calledName, args, callee?.kind === 'definer' ? callee : receiver, node);
  }

  private entriesOf(object: Value, { properties }: TS.ObjectLiteralExpression): Value {
    const keys = properties.flatMap(({ name }) => keyOf(name) ?? []);
    const entryOf = (text: string): Value => ({
      kind: 'list',
      items: [{ kind: 'text', text }, this.member(object, text)],
    });
    return { kind: 'list', items: keys.map(entryOf) };
  }
}
