import { memberLists, type Api, type ApiArg, type ApiElement, type ApiMember } from '../../site/api.js';

export interface ApiChange {
  tag: string;
  what:
    | 'element'
    | 'arg'
    | 'enum value'
    | 'default'
    | 'attribute'
    | 'type'
    | 'slot'
    | 'event'
    | 'method'
    | 'CSS property'
    | 'part'
    | 'state';
  change: 'added' | 'removed' | 'changed' | 'deprecated';
  /** The member that it is about. */
  name?: string;
  before?: string;
  after?: string;
  /** Code that worked with the old element may not work with the new. */
  breaking: boolean;
}

type Change = Omit<ApiChange, 'tag'>;

const nouns = {
  slots: 'slot',
  events: 'event',
  methods: 'method',
  cssProperties: 'CSS property',
  cssParts: 'part',
  cssStates: 'state',
} as const;

/** Methods that a call still finds once an element has stopped overriding them. */
const everyElementHas = /^(focus|blur|click|remove|scrollIntoView|scrollTo|(show|hide|toggle)Popover)$/;

function compareLists<T extends ApiMember>(
  what: Change['what'],
  before: T[],
  after: T[],
  compareBoth: (a: T, b: T) => Change[],
): Change[] {
  const find = (list: T[], { name }: T): T | undefined => list.find((each) => each.name === name);
  const nameOf = ({ name }: T): string => name || '(default)';
  return [
    ...before.flatMap((old): Change[] => {
      const current = find(after, old);
      const isInherited = what === 'method' && everyElementHas.test(old.name);
      if (!current) return [{ what, change: 'removed', name: nameOf(old), breaking: !isInherited }];
      const deprecation: Change[] =
        current.deprecated && !old.deprecated ? [{ what, change: 'deprecated', breaking: false }] : [];
      return [...deprecation, ...compareBoth(old, current)].map((change) => ({
        ...change,
        name: nameOf(old),
      }));
    }),
    ...after
      .filter((each) => !find(before, each))
      .map((each): Change => ({
        what,
        change: 'added',
        name: nameOf(each),
        breaking: !!(each as T & ApiArg).required,
      })),
  ];
}

function compareValue(
  what: Change['what'],
  before: string | undefined,
  after: string | undefined,
  breaking: boolean,
): Change[] {
  const change = before === undefined ? 'added' : after === undefined ? 'removed' : 'changed';
  return before === after ? [] : [{ what, change, before, after, breaking }];
}

/** A default that only one side states may be a matter of documentation, so it is not called breaking. */
function compareDefaults(a: ApiMember, b: ApiMember): Change[] {
  return compareValue(
    'default',
    JSON.stringify(a.default),
    JSON.stringify(b.default),
    a.default !== undefined && b.default !== undefined,
  );
}

function compareArgs(a: ApiArg, b: ApiArg): Change[] {
  const accepts = (arg: ApiArg, value: unknown): boolean =>
    arg.kind === typeof value || arg.open === typeof value || !!arg.options?.includes(value as string);
  const oldValues = a.options ?? (a.kind === 'boolean' ? [true, false] : undefined);
  const isWider =
    a.kind === 'unknown' ||
    b.kind === 'unknown' ||
    (oldValues && !a.open
      ? oldValues.every((value) => accepts(b, value))
      : b.open === (a.open ?? a.kind) || b.kind === a.open);
  const typeOf = ({ kind, open, required }: ApiArg): string =>
    `${kind}${open ? ` or ${open}` : ''}${required ? ', required' : ''}`;
  const isSameKind = a.kind === b.kind && a.open === b.open;
  const only = (one: ApiArg, other: ApiArg): string[] =>
    (other.options ? (one.options ?? []) : [])
      .filter((value) => !other.options?.includes(value))
      .map((value) => JSON.stringify(value));
  return [
    ...compareValue('type', typeOf(a), typeOf(b), (!isSameKind && !isWider) || (!!b.required && !a.required)),
    ...only(a, b).map((before): Change => ({
      what: 'enum value',
      change: 'removed',
      before,
      breaking: true,
    })),
    ...only(b, a).map((after): Change => ({ what: 'enum value', change: 'added', after, breaking: false })),
    ...compareValue('attribute', a.attribute, b.attribute, a.attribute !== undefined),
    ...compareDefaults(a, b),
  ];
}

/** Whether every call that fitted the old parameters fits the new. */
function extendsSignature(before: string, after: string): boolean {
  const [olds = [], news = []] = [before, after].map((text) => text.slice(1, -1).split(', ').filter(Boolean));
  const keepsOld = olds.every((old, at) => news[at] === old || news[at] === `${old}?`);
  return keepsOld && news.slice(olds.length).every((added) => /\?$|^\.\.\./.test(added));
}

function compareElements(before: ApiElement, after: ApiElement): Change[] {
  const compareMembers =
    (list: (typeof memberLists)[number]) =>
    (a: ApiMember, b: ApiMember): Change[] => [
      ...compareValue(
        nouns[list],
        a.type ?? b.type,
        b.type ?? a.type,
        list === 'methods' && !extendsSignature(a.type ?? '', b.type ?? ''),
      ),
      ...compareDefaults(a, b).map((change) => ({ ...change, breaking: false })),
    ];
  return [
    ...(after.deprecated && !before.deprecated
      ? [{ what: 'element', change: 'deprecated', breaking: false } as const]
      : []),
    ...compareLists('arg', before.args, after.args, compareArgs),
    ...memberLists.flatMap((list) =>
      compareLists(nouns[list], before[list], after[list], compareMembers(list)),
    ),
  ];
}

export function compareApis(before: Api, after: Api): ApiChange[] {
  const [olds, news] = [before, after].map(
    ({ elements }) => new Map(elements.map((element) => [element.tag, element])),
  );
  return [...new Set([...before.elements, ...after.elements].map(({ tag }) => tag))].sort().flatMap((tag) => {
    const [old, current] = [olds?.get(tag), news?.get(tag)];
    const changes: Change[] =
      old && current
        ? compareElements(old, current)
        : [{ what: 'element', change: old ? 'removed' : 'added', breaking: !!old }];
    return changes.map((change) => ({ tag, ...change }));
  });
}
