import { isEditorData } from './dialect-editor-data.js';
import type { Dialect } from './dialect.js';
import { objectsOf, type Loose } from './manifest.js';

function moduleOfTag(tag: Loose): Loose {
  const members = objectsOf(tag.properties).map((property) => ({ ...property, kind: 'field' }));
  const methods = objectsOf(tag.methods).map((method) => ({ ...method, kind: 'method' }));
  return {
    path: tag.path,
    declarations: [{ ...tag, kind: 'class', name: '', tagName: tag.name, members: [...members, ...methods] }],
  };
}

/** The format from before schema 1.0: a flat list of tags. */
export const tagsDialect: Dialect = {
  listName: 'tags',
  modulesIn: (json) =>
    Array.isArray(json.tags) && !isEditorData(json) ? objectsOf(json.tags).map(moduleOfTag) : undefined,
};
