import type { Dialect } from './dialect.js';
import { editorText } from './editor-text.js';
import { objectOf, objectsOf, textOf, type Loose } from './manifest.js';

/** A type is a text, `{ name }`, or a list of those that stands for their union. */
function typeOf(item: Loose): string | undefined {
  const names = [objectOf(item.value).type ?? item.type].flat();
  return names.flatMap((name) => textOf(name) ?? textOf(objectOf(name).name) ?? []).join(' | ') || undefined;
}

function withType(item: Loose): Loose {
  const value = objectOf(item.value);
  return {
    ...item,
    type: typeOf(item),
    default: item.default ?? value.default,
    required: item.required ?? value.required,
  };
}

function moduleOfElement(element: Loose): Loose {
  const js = objectOf(element.js);
  const css = objectOf(element.css);
  const source = objectOf(element.source);
  const declaration = {
    kind: 'class',
    name: source.symbol,
    tagName: element.name,
    description: editorText(element.description),
    deprecated: element.deprecated,
    attributes: objectsOf(element.attributes).map(withType),
    members: objectsOf(js.properties).map((property) => ({ ...withType(property), kind: 'field' })),
    events: [...objectsOf(js.events), ...objectsOf(element.events)].map(withType),
    slots: element.slots,
    cssProperties: css.properties,
    cssParts: css.parts,
  };
  return { path: source.module ?? source.file, declarations: [declaration] };
}

/** The web-types format of JetBrains' editors. Its first version calls the elements `tags`. */
export const webTypesDialect: Dialect = {
  listName: 'contributions',
  modulesIn({ contributions, framework }) {
    // The format describes Vue's components too, which are not custom elements.
    if (framework === 'vue') return undefined;
    const { elements, tags } = objectOf(objectOf(contributions).html);
    const list = elements ?? tags;
    return Array.isArray(list) ? objectsOf(list).map(moduleOfElement) : undefined;
  },
};
