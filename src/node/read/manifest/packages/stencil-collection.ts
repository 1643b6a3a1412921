// A collection holds each component's class with static getters, which give what `docs.json` would.
import { dirname, join } from 'node:path';
import { readPackageJson } from '../../../base/packages.js';
import { isFile, relativePath } from '../../../base/paths.js';
import { readText } from '../../../base/read-text.js';
import { keyOf, literalValue } from '../../types/literals.js';
import { jsdocOf, parseSource, tagText, ts, type TS } from '../../types/typescript.js';
import { moduleOfComponent } from '../dialect-stencil.js';
import { objectOf, objectsOf, textOf, type Loose } from '../manifest.js';
import { declaredFiles, optionalJson } from './metadata-files.js';

export function collectionFileOf(folder: string): string | undefined {
  const { collection } = objectOf(readPackageJson(folder));
  return declaredFiles(folder, [collection, 'dist/collection/collection-manifest.json'])[0];
}

/** Like `literalValue`, but a part that is not plain data, such as `undefined`, costs only that part. */
function dataOf(node: TS.Expression): unknown {
  if (ts.isArrayLiteralExpression(node)) return node.elements.map(dataOf);
  if (!ts.isObjectLiteralExpression(node)) return literalValue(node);
  const properties = node.properties.filter(ts.isPropertyAssignment);
  return Object.fromEntries(properties.map(({ name, initializer }) => [keyOf(name), dataOf(initializer)]));
}

function gettersOf({ members }: TS.ClassDeclaration): Loose {
  const entries = members.filter(ts.isGetAccessor).map(({ name, body }) => {
    const returned = body?.statements.find(ts.isReturnStatement)?.expression;
    return [keyOf(name), returned && dataOf(returned)];
  });
  return Object.fromEntries(entries);
}

function withDocs(item: Loose): Loose {
  const { text, tags } = objectOf(item.docs);
  return { ...item, docs: text, docsTags: tags };
}

function namedEntries(byName: unknown): Loose[] {
  return Object.entries(objectOf(byName)).map(([name, item]) => ({ ...withDocs(objectOf(item)), name }));
}

/** `@slot name - Text` and `@part name - Text`. The default slot has no name. */
function listedUnder(name: string, docsTags: Loose[]): Loose[] {
  return docsTags
    .filter((tag) => tag.name === name)
    .map(({ text }) => {
      const [, name, docs] = /^(?!-)(\S*)\s*-?\s*(.*)/s.exec(textOf(text) ?? '') ?? [];
      return name === undefined ? { name: '', docs: textOf(text)?.slice(1) } : { name, docs };
    });
}

/** The class as an entry of `docs.json`. */
function componentOf(node: TS.ClassDeclaration, filePath: string): Loose {
  const { is, properties, events, methods } = gettersOf(node);
  const docsTags = ts.getJSDocTags(node).map((tag) => ({ name: tag.tagName.text, text: tagText(tag) }));
  return {
    tag: is,
    filePath,
    docs: jsdocOf(node),
    docsTags,
    props: namedEntries(properties).map((prop) => ({
      ...prop,
      attr: prop.attribute,
      type: objectOf(prop.complexType).resolved ?? prop.type,
      default: prop.defaultValue,
    })),
    events: objectsOf(events).map((event) => ({
      ...withDocs(event),
      event: event.name,
      detail: objectOf(event.complexType).resolved,
    })),
    methods: namedEntries(methods).map((method) => {
      const signature = objectOf(method.complexType);
      return { ...method, parameters: signature.parameters, returns: { type: signature.return } };
    }),
    slots: listedUnder('slot', docsTags),
    parts: listedUnder('part', docsTags),
  };
}

/** The modules of a standard manifest for the components whose tags `isKnown` does not have. */
export function collectionModules(folder: string, isKnown: (tag: string) => boolean): Loose[] {
  const file = collectionFileOf(folder);
  if (!file) return [];
  const { entries } = optionalJson(file);
  const paths = [entries].flat().map((entry) => join(dirname(file), String(entry)));
  return declaredFiles(folder, paths.filter(isFile)).flatMap((entry) => {
    const text = readText(entry);
    const tag = /static get is\(\)\s*\{\s*return\s*['"]([^'"]+)/.exec(text)?.[1];
    if (!tag || isKnown(tag)) return [];
    const classes = parseSource(entry, text).statements.filter(ts.isClassDeclaration);
    return classes.map((node) => moduleOfComponent(componentOf(node, relativePath(folder, entry))));
  });
}
