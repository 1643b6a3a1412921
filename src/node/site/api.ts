import type { ArgModel, Json } from '../../model/elements.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';

export const memberLists = ['slots', 'events', 'methods', 'cssProperties', 'cssParts', 'cssStates'] as const;

export interface ApiMember {
  name: string;
  deprecated?: boolean;
  /** An event's type, or a method's parameters. */
  type?: string;
  default?: Json;
}

export type ApiArg = ApiMember & Pick<ArgModel, 'attribute' | 'kind' | 'options' | 'open' | 'required'>;

export type ApiElement = { tag: string; deprecated?: boolean; args: ApiArg[] } & Record<
  (typeof memberLists)[number],
  ApiMember[]
>;

/** The contents of a site's `api.json`: what `tagbook diff` compares, without the descriptions. */
export interface Api {
  formatVersion: 1;
  elements: ApiElement[];
}

export const apiFile = 'api.json';

export function apiOf(elements: readonly SourcedElement[]): Api {
  const member = ({ name, deprecated }: { name: string; deprecated?: unknown }): ApiMember => ({
    name,
    deprecated: !!deprecated || undefined,
  });
  return {
    formatVersion: 1,
    elements: elements.map(({ model }) => ({
      tag: model.tag,
      deprecated: !!model.deprecated || undefined,
      args: model.args.map((arg) => {
        const { attribute, kind, options, open, required } = arg;
        return { ...member(arg), attribute, kind, options, open, required, default: arg.default };
      }),
      slots: model.slots.map(member),
      events: model.events.map((event) => ({ ...member(event), type: event.type?.replace(/\s+/g, ' ') })),
      methods: model.methods.map((method) => ({
        ...member(method),
        type: `(${method.parameters.map((each) => `${each.rest ? '...' : ''}${each.type ?? 'any'}${each.optional || each.defaultText ? '?' : ''}`).join(', ')})`,
      })),
      cssProperties: model.cssProperties.map((property) => ({
        ...member(property),
        default: property.default,
      })),
      cssParts: model.cssParts.map(member),
      cssStates: model.cssStates.map(member),
    })),
  };
}
