// What is said of an element as a whole, and what its types add for the docs.
import type { ElementModel } from '../../../model/elements.js';
import type { ClassFacts } from '../types/class-facts.js';
import { typesNamedBy } from '../types/named-types.js';
import { deprecationOf, documented, webAddressOf } from './documented.js';
import { slotNamedDefault } from './flatten.js';
import { objectOf, objectsOf, textOf, type Declaration, type Module } from './manifest.js';

/** An element is deprecated when its class, an export of it, its module or its package is. Each reason is kept. */
function deprecationAtAnyLevel(
  tag: string,
  { name, raw, module }: Declaration,
  definedIn?: Module,
): ElementModel['deprecated'] {
  const modules = [...new Set([module, definedIn ?? module])];
  const exports = modules
    .flatMap((each) => each.exports)
    .filter((each) => each.name === tag || (each.name === name && objectOf(each.declaration).name === name));
  const levels = [raw, ...exports, ...modules.map(({ about = {} }) => about)];
  const all = new Set([...levels.map(deprecationOf), module.manifest.deprecated]);
  const reasons = [...all].filter((each) => typeof each === 'string');
  return reasons.join('\n\n') || all.has(true) || undefined;
}

export function aboutElement(
  tag: string,
  declaration: Declaration | undefined,
  definedIn?: Module,
): Partial<ElementModel> {
  if (!declaration) return {};
  const { raw, module } = declaration;
  const { since, source } = documented(raw);
  const demos = objectsOf(raw.demos).flatMap((demo) => {
    const url = webAddressOf(demo.url);
    return url ? { url, description: textOf(demo.description) } : [];
  });
  // A module's words are about its element if it has no other.
  const isAlone =
    module.declarations.filter((each) => each.raw.tagName ?? each.raw.customElement).length <= 1;
  const fromModule = isAlone ? module.about : undefined;
  const namedDefault = slotNamedDefault(declaration);
  return {
    summary: textOf(raw.summary) ?? textOf(fromModule?.summary),
    description: textOf(raw.description) ?? textOf(fromModule?.description),
    deprecated: deprecationAtAnyLevel(tag, declaration, definedIn),
    status: textOf(raw.status),
    since,
    source,
    demos: demos.length ? demos : undefined,
    slotNamedDefault: namedDefault && documented(namedDefault),
  };
}

export function addWhatTypesSay(model: ElementModel, { since, namedTypes = [] }: ClassFacts): void {
  const sinceOf = new Map(since);
  const getters = model.skipped.filter(({ reason }) => reason === 'readonly');
  model.since ??= sinceOf.get('');
  for (const member of [...model.args, ...getters, ...model.methods])
    member.since ??= sinceOf.get(member.name);
  const typed = [
    ...model.args,
    ...getters,
    ...model.events,
    ...model.methods.flatMap(({ parameters }) => parameters),
  ];
  const texts = [...typed.map(({ type }) => type), ...model.methods.map(({ returns }) => returns)];
  const types = typesNamedBy(texts, namedTypes);
  if (types.length) model.types = types;
}
