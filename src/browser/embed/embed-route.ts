// Turns the attributes and properties of a `<tagbook-embed>` into a route.
import { childPrefix, parseChildKey } from '../../model/child-keys.js';
import { propertyNameOf } from '../../model/ids.js';
import { parseRoute, type Params, type Route } from '../../model/route.js';

/** The element's properties, and the group that each has in a link. */
const groups = { args: 'arg', slots: 'slot', css: 'css', modes: 'mode' } as const;
type ValueProperty = keyof typeof groups;
export const valueProperties = Object.keys(groups) as ValueProperty[];

export type Values = Readonly<Record<string, unknown>>;
export type GivenValues = Partial<Record<ValueProperty, Values>>;

function textOf(value: unknown): string {
  if (value instanceof Date) return value.toJSON();
  return typeof value === 'object' ? JSON.stringify(value) : String(value);
}

function paramsOfProperties(given: GivenValues): Params {
  const params: Record<string, string> = {};
  for (const property of valueProperties) {
    for (const [name, value] of Object.entries(given[property] ?? {})) {
      if (value === null && property === 'args') params[`null.${name}`] = 'true';
      if (value !== null && value !== undefined) params[`${groups[property]}.${name}`] = textOf(value);
    }
  }
  return params;
}

function paramsOfAttributes(element: Element): Params {
  const params: Record<string, string> = {};
  for (const { name, value } of element.attributes) {
    const child = parseChildKey(name);
    // HTML lowers the case of an attribute's name, so `arg.max-items` stands for `arg.maxItems`.
    if (/^(arg|null|mode)\../.test(name)) params[propertyNameOf(name)] = value;
    else if (child)
      params[
        childPrefix(child.child) +
          (/^(arg|null)\./.test(child.rest) ? propertyNameOf(child.rest) : child.rest)
      ] = value;
    else if (/^(slot|css|grid)\..|^(panels|scenario)$/.test(name)) params[name] = value;
  }
  return params;
}

/** Properties win over attributes, and attributes over what `link` holds. */
export function routeOfEmbed(element: Element, given: GivenValues): Route {
  const story = element.getAttribute('story');
  const docs = element.getAttribute('docs');
  const link = element.getAttribute('link') ?? '';
  const linked = parseRoute(link.slice(link.indexOf('#')));
  const id = docs ?? story ?? linked.id;
  const params = { ...linked.params, ...paramsOfAttributes(element), ...paramsOfProperties(given) };
  if (docs) return { view: 'docs', id, params };
  return { view: story ? 'story' : linked.view, id, params };
}
