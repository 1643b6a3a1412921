import { keyOf, literalValue, unwrap } from '../../types/literals.js';
import { ts, type TS } from '../../types/typescript.js';
import { callByName, callMethod } from './known-calls.js';
import { fillTemplate, joinText } from './template.js';
import { Closure, fieldsOf, isPrimitive, Scope, unknown, type Fields, type Value } from './values.js';

/** With these limits a file that recurses or multiplies its lists costs milliseconds. */
const maxSteps = 20_000;
const maxDepth = 100;
const maxItems = 200;

function memberOf(owner: Value, key: Value): Value {
  if (!isPrimitive(key)) return unknown;
  if (Array.isArray(owner)) return key === 'length' ? owner.length : owner[Number(key)];
  if (owner instanceof Map || owner instanceof Closure) return fieldsOf(owner).get(String(key));
  return owner === undefined || owner === null ? undefined : unknown;
}

/**
 * Works out expressions from their syntax: literals, templates, conditions and calls of the file's own functions.
 * None of the file's code runs, and whatever else it says is `unknown`.
 */
export class Resolver {
  private steps = 0;
  private depth = 0;

  /** Each story gets the same allowance. */
  restart(): void {
    this.steps = 0;
  }

  value(expression: TS.Expression | undefined, scope: Scope): Value {
    if (!expression) return undefined;
    if (++this.steps > maxSteps || this.depth > maxDepth) return unknown;
    this.depth++;
    const value = this.valueOfNode(unwrap(expression), scope);
    this.depth--;
    return value;
  }

  readonly call = (callee: Value, args: Value[]): Value => {
    if (!(callee instanceof Closure) || ++this.steps > maxSteps) return unknown;
    const { parameters, body } = callee.node;
    const scope = new Scope(callee.scope);
    for (const [index, parameter] of parameters.entries()) this.bind(parameter, args[index], scope);
    if (!body) return unknown;
    return ts.isBlock(body) ? this.follow(body.statements, scope)?.result : this.value(body, scope);
  };

  /** Gives a name, or each name in a pattern, its value. */
  bind(
    target: TS.ParameterDeclaration | TS.BindingElement | TS.VariableDeclaration,
    given: Value,
    scope: Scope,
  ): void {
    const { name, initializer } = target;
    const value = given === undefined ? this.value(initializer, scope) : given;
    if (ts.isIdentifier(name)) return scope.set(name.text, value);
    for (const [index, element] of name.elements.entries()) {
      if (ts.isOmittedExpression(element)) continue;
      const key = ts.isArrayBindingPattern(name) ? index : keyOf(element.propertyName ?? element.name);
      this.bind(element, element.dotDotDotToken ? value : memberOf(value, key), scope);
    }
  }

  /** Notes `owner.key = value`, by which stories get their args and containers their HTML. */
  assign(node: TS.Expression, scope: Scope): void {
    if (!ts.isBinaryExpression(node) || node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) return;
    if (!ts.isPropertyAccessExpression(node.left)) return;
    fieldsOf(this.value(node.left.expression, scope)).set(node.left.name.text, this.value(node.right, scope));
  }

  /** What the statements return, if they do. */
  private follow(statements: readonly TS.Statement[], scope: Scope): { result: Value } | undefined {
    for (const node of statements) {
      if (ts.isReturnStatement(node)) return { result: this.value(node.expression, scope) };
      if (ts.isVariableStatement(node))
        for (const each of node.declarationList.declarations) this.bind(each, undefined, scope);
      if (ts.isFunctionDeclaration(node) && node.name) scope.set(node.name.text, new Closure(node, scope));
      if (ts.isExpressionStatement(node)) this.assign(node.expression, scope);
      if (!ts.isIfStatement(node)) continue;
      const condition = this.value(node.expression, scope);
      const branch = condition && condition !== unknown ? node.thenStatement : node.elseStatement;
      const end = branch && this.follow(ts.isBlock(branch) ? branch.statements : [branch], scope);
      if (end) return end;
    }
    return undefined;
  }

  private valueOfNode(node: TS.Expression, scope: Scope): Value {
    if (ts.isIdentifier(node))
      return /^(undefined|nothing)$/.test(node.text) ? undefined : scope.get(node.text);
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) return new Closure(node, scope);
    if (ts.isTaggedTemplateExpression(node)) {
      const isHtml = /(html|svg)\d*$/i.test(node.tag.getText());
      return this.template(node.template, scope, isHtml ? fillTemplate : joinText);
    }
    if (ts.isTemplateExpression(node)) return this.template(node, scope, joinText);
    if (ts.isObjectLiteralExpression(node)) return this.object(node, scope);
    if (ts.isArrayLiteralExpression(node)) return this.list(node.elements, scope);
    if (ts.isPropertyAccessExpression(node))
      return memberOf(this.value(node.expression, scope), node.name.text);
    if (ts.isElementAccessExpression(node))
      return memberOf(this.value(node.expression, scope), this.value(node.argumentExpression, scope));
    if (ts.isCallExpression(node)) return this.result(node, scope);
    if (ts.isBinaryExpression(node)) return this.binary(node, scope);
    if (ts.isVoidExpression(node)) return undefined;
    if (ts.isConditionalExpression(node)) {
      const condition = this.value(node.condition, scope);
      return condition === unknown ? unknown : this.value(condition ? node.whenTrue : node.whenFalse, scope);
    }
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const operand = this.value(node.operand, scope);
      return operand === unknown ? unknown : !operand;
    }
    const literal = literalValue(node);
    return literal === undefined || (literal && typeof literal === 'object') ? unknown : literal;
  }

  private template(node: TS.TemplateLiteral, scope: Scope, fill: typeof fillTemplate): Value {
    if (ts.isNoSubstitutionTemplateLiteral(node)) return fill([node.text], []);
    const strings = [node.head.text, ...node.templateSpans.map(({ literal }) => literal.text)];
    const values = node.templateSpans.map(({ expression }) => this.value(expression, scope));
    return fill(strings, values);
  }

  private object({ properties }: TS.ObjectLiteralExpression, scope: Scope): Fields {
    const fields: Fields = new Map();
    for (const node of properties) {
      const key = keyOf(node.name) ?? '';
      if (ts.isPropertyAssignment(node)) fields.set(key, this.value(node.initializer, scope));
      else if (ts.isShorthandPropertyAssignment(node)) fields.set(key, scope.get(key));
      else if (ts.isMethodDeclaration(node)) fields.set(key, new Closure(node, scope));
      else if (ts.isSpreadAssignment(node))
        for (const [name, value] of fieldsOf(this.value(node.expression, scope))) fields.set(name, value);
    }
    return fields;
  }

  private list(nodes: readonly TS.Expression[], scope: Scope): Value[] {
    const items = nodes.flatMap((node): Value[] => {
      if (!ts.isSpreadElement(node)) return [this.value(node, scope)];
      const spread = this.value(node.expression, scope);
      return Array.isArray(spread) ? spread : [unknown];
    });
    return items.slice(0, maxItems);
  }

  private result(node: TS.CallExpression, scope: Scope): Value {
    const callee = unwrap(node.expression);
    const args = this.list(node.arguments, scope);
    if (!ts.isPropertyAccessExpression(callee)) {
      const declared = this.value(callee, scope);
      return declared === unknown
        ? callByName(keyOf(callee) ?? '', args, this.call)
        : this.call(declared, args);
    }
    const name = callee.name.text;
    const owner = this.value(callee.expression, scope);
    if (owner === unknown) return callByName(`${keyOf(callee.expression)}.${name}`, args, this.call);
    const method = fieldsOf(owner).get(name);
    return method ? this.call(method, args) : callMethod(owner, name, args, this.call);
  }

  private binary(node: TS.BinaryExpression, scope: Scope): Value {
    const operator = ts.tokenToString(node.operatorToken.kind);
    const left = this.value(node.left, scope);
    if (left === unknown) return unknown;
    if (operator === '&&') return left && this.value(node.right, scope);
    if (operator === '||') return left || this.value(node.right, scope);
    if (operator === '??') return left ?? this.value(node.right, scope);
    const right = this.value(node.right, scope);
    if (right === unknown) return unknown;
    if (operator === '===' || operator === '==') return left === right;
    if (operator === '!==' || operator === '!=') return left !== right;
    if (operator !== '+') return unknown;
    return typeof left === 'number' && typeof right === 'number'
      ? left + right
      : joinText(['', ''], [left, right]);
  }
}
