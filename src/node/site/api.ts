import type { ArgModel, ElementModel, Json, NamedType } from '../../model/elements.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';

export const memberLists = ['slots', 'events', 'methods', 'cssProperties', 'cssParts', 'cssStates'] as const;

export interface ApiMember {
  name: string;
  deprecated?: boolean;
  /** An arg's or an event's type, or a method's parameters. */
  type?: string;
  /** Of a method: the type of each parameter, and of the result. */
  parameters?: string[];
  returns?: string;
  default?: Json;
}

export type ApiArg = ApiMember & Pick<ArgModel, 'attribute' | 'kind' | 'options' | 'open' | 'required'>;

export type ApiType = Omit<NamedType, 'description'>;

export type ApiElement = { tag: string; deprecated?: boolean; args: ApiArg[]; types?: ApiType[] } & Record<
  (typeof memberLists)[number],
  ApiMember[]
>;

/** The contents of a site's `api.json`: what `tagbook diff` compares, without the descriptions. */
export interface Api {
  formatVersion: 1;
  /** Whether the types of args, and named types, are recorded. The first release left them out. */
  hasTypes?: boolean;
  elements: ApiElement[];
}

export const apiFile = 'api.json';

type Method = ElementModel['methods'][number];

function memberOf({ name, deprecated }: { name: string; deprecated?: unknown }): ApiMember {
  return { name, deprecated: deprecated ? true : undefined };
}

function argOf(arg: ArgModel): ApiArg {
  const { attribute, kind, options, open, required, type } = arg;
  return { ...memberOf(arg), attribute, kind, options, open, required, type, default: arg.default };
}

/** The types of a method's parameters, as in `(string, number?)`. */
function signatureOf({ parameters }: Method): string {
  const types = parameters.map(({ rest, type, optional, defaultText }) => {
    const prefix = rest ? '...' : '';
    const suffix = optional || defaultText ? '?' : '';
    return `${prefix}${type ?? 'any'}${suffix}`;
  });
  return `(${types.join(', ')})`;
}

function methodOf(method: Method): ApiMember {
  const parameters = method.parameters.map(({ type }) => type ?? 'any');
  return { ...memberOf(method), type: signatureOf(method), parameters, returns: method.returns };
}

function typeOf({ name, text, isEnum, members }: NamedType): ApiType {
  return {
    name,
    text,
    isEnum,
    members: members?.map(({ name, type, optional }) => ({ name, type, optional })),
  };
}

function elementOf(model: ElementModel): ApiElement {
  return {
    tag: model.tag,
    deprecated: model.deprecated ? true : undefined,
    args: model.args.map(argOf),
    slots: model.slots.map(memberOf),
    events: model.events.map((event) => ({ ...memberOf(event), type: event.type?.replace(/\s+/g, ' ') })),
    methods: model.methods.map(methodOf),
    cssProperties: model.cssProperties.map((property) => ({
      ...memberOf(property),
      default: property.default,
    })),
    cssParts: model.cssParts.map(memberOf),
    cssStates: model.cssStates.map(memberOf),
    types: model.types?.map(typeOf),
  };
}

export function apiOf(elements: readonly SourcedElement[]): Api {
  return { formatVersion: 1, hasTypes: true, elements: elements.map(({ model }) => elementOf(model)) };
}
