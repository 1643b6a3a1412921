// Looks inside two versions of a type: its members, its alternatives, and the named types that it leads to.
import { parseSource, syntaxErrorsOf, ts, type TS } from '../../read/types/typescript.js';
import type { ApiType } from '../../site/api.js';

export interface TypeChange {
  /** From the value down, such as `[].label` or `.detail.value`. */
  path: string;
  change: 'added' | 'removed' | 'changed';
  before?: string;
  after?: string;
  breaking: boolean;
}

/** Whether a user's code makes the value, as with an arg, or is given it, as with an event. */
export type Flow = 'in' | 'out';

interface Member {
  text: string;
  optional?: boolean;
}

/** One alternative of a union. Those with the same `key` are versions of each other. */
interface Alternative {
  key: string;
  members?: Map<string, Member>;
  /** By the step that leads to each: an array's item, or a generic's arguments. */
  inner?: [step: string, text: string][];
}

function parseType(text: string): TS.TypeNode | undefined {
  const source = parseSource('type.ts', `type T = ${text};`, false);
  const [statement] = source.statements;
  if (!statement || syntaxErrorsOf(source).length || !ts.isTypeAliasDeclaration(statement)) return undefined;
  return statement.type;
}

function objectOf(members: [string, Member][]): Alternative {
  return { key: 'object', members: new Map(members) };
}

function alternativesOfNamed(type: ApiType, types: ApiType[]): Alternative[] {
  const { text, members = [], isEnum } = type;
  // An alias that names itself would never end.
  if (text)
    return alternativesOf(
      text,
      types.filter((each) => each !== type),
    );
  if (isEnum) return members.map((member) => ({ key: member.type ?? member.name }));
  return [objectOf(members.map(({ name, type = 'any', optional }) => [name, { text: type, optional }]))];
}

function alternativesOfNode(node: TS.TypeNode, types: ApiType[]): Alternative[] {
  if (ts.isParenthesizedTypeNode(node)) return alternativesOfNode(node.type, types);
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword)
    return alternativesOfNode(node.type, types);
  if (ts.isUnionTypeNode(node)) return node.types.flatMap((each) => alternativesOfNode(each, types));
  if (ts.isArrayTypeNode(node)) return [{ key: 'array', inner: [['[]', node.elementType.getText()]] }];
  if (ts.isIntersectionTypeNode(node)) {
    const parts = node.types.flatMap((each) => alternativesOfNode(each, types));
    const isAllObjects = parts.length === node.types.length && parts.every(({ members }) => members);
    if (isAllObjects) return [objectOf(parts.flatMap(({ members = [] }) => [...members]))];
  }
  if (ts.isTypeLiteralNode(node) && node.members.every(ts.isPropertySignature)) {
    const memberOf = ({ name, type, questionToken }: TS.PropertySignature): [string, Member] => [
      name.getText().replace(/^['"]|['"]$/g, ''),
      { text: type?.getText() ?? 'any', optional: !!questionToken },
    ];
    return [objectOf(node.members.map(memberOf))];
  }
  if (ts.isTypeReferenceNode(node)) {
    const name = node.typeName.getText();
    const named = types.find((each) => each.name === name);
    if (named) return alternativesOfNamed(named, types);
    const texts = node.typeArguments?.map((each) => each.getText()) ?? [];
    if (/^(Readonly)?Array$/.test(name)) return [{ key: 'array', inner: texts.map((text) => ['[]', text]) }];
    const step = name === 'CustomEvent' ? '.detail' : '';
    return [{ key: name, inner: texts.map((text) => [step, text]) }];
  }
  if (node.kind === ts.SyntaxKind.BooleanKeyword) return [{ key: 'true' }, { key: 'false' }];
  return [{ key: node.getText().replaceAll("'", '"').replace(/\s+/g, ' ') }];
}

function alternativesOf(text: string, types: ApiType[]): Alternative[] {
  const node = parseType(text);
  return node ? alternativesOfNode(node, types) : [{ key: text }];
}

/** Whether one of `others` takes all that this alternative does. */
function isCovered({ key }: Alternative, others: Alternative[]): boolean {
  const wider = [key, 'any', 'unknown', key.startsWith('"') && 'string', /^-?\d/.test(key) && 'number'];
  return others.some((other) => wider.includes(other.key));
}

/** Of several objects in a union, the version of one is that which shares the most members with it. */
function versionOf(old: Alternative, news: Alternative[]): Alternative | undefined {
  const shared = ({ members }: Alternative): number =>
    [...(old.members ?? [])].filter(([name, { text }]) => members?.get(name)?.text === text).length;
  return news.filter(({ key }) => key === old.key).sort((a, b) => shared(b) - shared(a))[0];
}

class TypeComparer {
  readonly changes: TypeChange[] = [];
  /** The pairs that are being compared, since a type may hold itself. */
  private readonly open = new Set<string>();

  constructor(
    private readonly oldTypes: ApiType[],
    private readonly newTypes: ApiType[],
    private readonly flow: Flow,
  ) {}

  compare(path: string, before: string, after: string): void {
    const pair = `${before}\n${after}`;
    if (this.open.has(pair)) return;
    this.open.add(pair);
    const olds = alternativesOf(before, this.oldTypes);
    const news = alternativesOf(after, this.newTypes);
    this.compareUnions(path, olds, news, [before, after]);
    for (const old of olds) {
      const current = versionOf(old, news);
      if (old.members && current?.members) this.compareMembers(path, old.members, current.members);
      old.inner?.forEach(([step, text], index) => {
        const other = current?.inner?.[index];
        if (other) this.compare(path + step, text, other[1]);
      });
    }
    this.open.delete(pair);
  }

  private compareUnions(
    path: string,
    olds: Alternative[],
    news: Alternative[],
    texts: [string, string],
  ): void {
    const keysOf = (list: Alternative[]): string =>
      [...new Set(list.map(({ key }) => key))].sort().join(' | ');
    if (keysOf(olds) === keysOf(news)) return;
    const [given, taken] = this.flow === 'in' ? [olds, news] : [news, olds];
    // What was not known before cannot be said to have changed.
    const wasUnknown = olds.some(({ key }) => key === 'any' || key === 'unknown');
    const breaking = !wasUnknown && !given.every((each) => isCovered(each, taken));
    const [before, after] = texts[0] === texts[1] ? [keysOf(olds), keysOf(news)] : texts;
    this.changes.push({ path, change: 'changed', before, after, breaking });
  }

  private compareMembers(path: string, olds: Map<string, Member>, news: Map<string, Member>): void {
    const describe = ({ text, optional }: Member): string => (optional ? `${text}, optional` : text);
    for (const [name, old] of olds) {
      const current = news.get(name);
      const change = { path: `${path}.${name}`, before: describe(old) };
      if (!current) {
        this.changes.push({ ...change, change: 'removed', breaking: true });
        continue;
      }
      if (!!old.optional !== !!current.optional) {
        const breaking = this.flow === 'in' ? !current.optional : !!current.optional;
        this.changes.push({ ...change, change: 'changed', after: describe(current), breaking });
      }
      this.compare(change.path, old.text, current.text);
    }
    for (const [name, current] of news) {
      if (olds.has(name)) continue;
      const breaking = this.flow === 'in' && !current.optional;
      this.changes.push({ path: `${path}.${name}`, change: 'added', after: describe(current), breaking });
    }
  }
}

/** `types` are the named types that the text may refer to. */
export function compareTypeTexts(
  before: { text: string; types: ApiType[] },
  after: { text: string; types: ApiType[] },
  flow: Flow,
): TypeChange[] {
  const comparer = new TypeComparer(before.types, after.types, flow);
  comparer.compare('', before.text, after.text);
  return comparer.changes;
}
