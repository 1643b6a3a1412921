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

function deprecation(
  what: Change['what'],
  before: Pick<ApiMember, 'deprecated'>,
  after: Pick<ApiMember, 'deprecated'>,
): Change[] {
  return after.deprecated && !before.deprecated ? [{ what, change: 'deprecated', breaking: false }] : [];
}

function compareLists<T extends ApiMember & { required?: boolean }>(
  what: Change['what'],
  before: T[],
  after: T[],
  compareBoth: (old: T, current: T) => Change[],
): Change[] {
  const find = (list: T[], { name }: T): T | undefined => list.find((each) => each.name === name);
  const nameOf = ({ name }: T): string => name || '(default)';
  const changes: Change[] = [];
  for (const old of before) {
    const name = nameOf(old);
    const current = find(after, old);
    if (current) {
      const ofMember = [...deprecation(what, old, current), ...compareBoth(old, current)];
      changes.push(...ofMember.map((change) => ({ ...change, name })));
    } else {
      const isInherited = what === 'method' && everyElementHas.test(old.name);
      changes.push({ what, change: 'removed', name, breaking: !isInherited });
    }
  }
  for (const current of after) {
    if (!find(before, current))
      changes.push({ what, change: 'added', name: nameOf(current), breaking: !!current.required });
  }
  return changes;
}

function kindOfChange(before: string | undefined, after: string | undefined): Change['change'] {
  if (before === undefined) return 'added';
  return after === undefined ? 'removed' : 'changed';
}

function compareValue(
  what: Change['what'],
  before: string | undefined,
  after: string | undefined,
  breaking: boolean,
): Change[] {
  if (before === after) return [];
  return [{ what, change: kindOfChange(before, after), before, after, breaking }];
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

function accepts(arg: ApiArg, value: unknown): boolean {
  return (
    arg.kind === typeof value ||
    arg.open === typeof value ||
    !!arg.options?.some((option) => option === value)
  );
}

/** Whether the new arg takes every value that the old one did. An unknown type is taken to. */
function takesOldValues(old: ApiArg, current: ApiArg): boolean {
  if (old.kind === 'unknown' || current.kind === 'unknown') return true;
  const oldValues = old.options ?? (old.kind === 'boolean' ? [true, false] : undefined);
  if (oldValues && !old.open) return oldValues.every((value) => accepts(current, value));
  return current.open === (old.open ?? old.kind) || current.kind === old.open;
}

function typeText({ kind, open, required }: ApiArg): string {
  const type = open ? `${kind} or ${open}` : kind;
  return required ? `${type}, required` : type;
}

function compareTypes(old: ApiArg, current: ApiArg): Change[] {
  const isSameKind = old.kind === current.kind && old.open === current.open;
  const isNarrower = !isSameKind && !takesOldValues(old, current);
  const isNewlyRequired = !!current.required && !old.required;
  return compareValue('type', typeText(old), typeText(current), isNarrower || isNewlyRequired);
}

function compareOptions({ options: olds }: ApiArg, { options: news }: ApiArg): Change[] {
  if (!olds || !news) return [];
  const what = 'enum value';
  const removed = olds.filter((value) => !news.includes(value));
  const added = news.filter((value) => !olds.includes(value));
  return [
    ...removed.map((value): Change => ({
      what,
      change: 'removed',
      before: JSON.stringify(value),
      breaking: true,
    })),
    ...added.map((value): Change => ({
      what,
      change: 'added',
      after: JSON.stringify(value),
      breaking: false,
    })),
  ];
}

function compareArgs(old: ApiArg, current: ApiArg): Change[] {
  return [
    ...compareTypes(old, current),
    ...compareOptions(old, current),
    ...compareValue('attribute', old.attribute, current.attribute, old.attribute !== undefined),
    ...compareDefaults(old, current),
  ];
}

/** `(a, b?)` gives `a` and `b?`. */
function parametersOf(signature: string): string[] {
  return signature.slice(1, -1).split(', ').filter(Boolean);
}

/** Whether every call that fitted the old parameters fits the new. */
function extendsSignature(before: string, after: string): boolean {
  const olds = parametersOf(before);
  const news = parametersOf(after);
  const keepsOld = olds.every((old, at) => news[at] === old || news[at] === `${old}?`);
  const isOptional = (parameter: string): boolean => parameter.endsWith('?') || parameter.startsWith('...');
  return keepsOld && news.slice(olds.length).every(isOptional);
}

/** A type that only one side states is no change. Of these members, only a method can change in a breaking way. */
function compareMembers(what: Change['what'], old: ApiMember, current: ApiMember): Change[] {
  const defaults = compareDefaults(old, current).map((change) => ({ ...change, breaking: false }));
  if (old.type === undefined || current.type === undefined) return defaults;
  const breaking = what === 'method' && !extendsSignature(old.type, current.type);
  return [...compareValue(what, old.type, current.type, breaking), ...defaults];
}

function compareElements(before: ApiElement | undefined, after: ApiElement | undefined): Change[] {
  if (!before) return [{ what: 'element', change: 'added', breaking: false }];
  if (!after) return [{ what: 'element', change: 'removed', breaking: true }];
  return [
    ...deprecation('element', before, after),
    ...compareLists('arg', before.args, after.args, compareArgs),
    ...memberLists.flatMap((list) => {
      const what = nouns[list];
      return compareLists(what, before[list], after[list], (old, current) =>
        compareMembers(what, old, current),
      );
    }),
  ];
}

function elementsByTag({ elements }: Api): Map<string, ApiElement> {
  return new Map(elements.map((element) => [element.tag, element]));
}

export function compareApis(before: Api, after: Api): ApiChange[] {
  const olds = elementsByTag(before);
  const news = elementsByTag(after);
  const tags = [...new Set([...olds.keys(), ...news.keys()])].sort();
  return tags.flatMap((tag) =>
    compareElements(olds.get(tag), news.get(tag)).map((change) => ({ tag, ...change })),
  );
}
