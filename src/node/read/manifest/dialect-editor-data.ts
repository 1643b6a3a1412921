import type { Dialect } from './dialect.js';
import { editorText } from './editor-text.js';
import { objectsOf, textOf, type Loose } from './manifest.js';

/** The set "v" marks an attribute that takes no value. */
function typeOf(attribute: Loose, valueSets: Loose[]): unknown {
  if (attribute.valueSet === 'v') return 'boolean';
  const values = attribute.values ?? valueSets.find(({ name }) => name === attribute.valueSet)?.values;
  const names = objectsOf(values).flatMap(({ name }) => textOf(name) ?? []);
  return names.map((name) => JSON.stringify(name)).join(' | ') || attribute.type;
}

function moduleOfTag(tag: Loose, valueSets: Loose[]): Loose {
  const attributes = objectsOf(tag.attributes).map((attribute) => ({
    ...attribute,
    description: editorText(attribute.description),
    type: typeOf(attribute, valueSets),
  }));
  const description = editorText(tag.description);
  return { declarations: [{ ...tag, kind: 'class', name: '', tagName: tag.name, description, attributes }] };
}

/** It has the same list as the older manifest, and is told from that by its version, and by giving no paths. */
export function isEditorData({ version, tags }: Loose): boolean {
  return typeof version === 'number' && Array.isArray(tags) && !objectsOf(tags).some(({ path }) => path);
}

/** The HTML custom data of VS Code and other editors. */
export const editorDataDialect: Dialect = {
  listName: 'tags',
  modulesIn: (json) =>
    isEditorData(json)
      ? objectsOf(json.tags).map((tag) => moduleOfTag(tag, objectsOf(json.valueSets)))
      : undefined,
};
