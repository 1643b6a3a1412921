// A collection holds each component's class with static getters, which give what `docs.json` would.
import { dirname, join } from 'node:path';
import { readPackageJson } from '../../../base/packages.js';
import { relativePath } from '../../../base/paths.js';
import { keyOf, literalValue } from '../../types/literals.js';
import { jsdocOf, parseSource, tagText, ts, type TS } from '../../types/typescript.js';
import { moduleOfComponent } from '../dialect-stencil.js';
import { objectOf, objectsOf, textOf, type Loose } from '../manifest.js';
import { declaredFiles, optionalJson } from './metadata-files.js';
import { packageText } from './read-script.js';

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
      const words = textOf(text) ?? '';
      const [slotName = ''] = words.startsWith('-') ? [] : words.split(/\s/);
      return { name: slotName, docs: words.slice(slotName.length).replace(/^\s*-/, '') };
    });
}

/** The class as an entry of `docs.json`. */
function componentOf(node: TS.ClassDeclaration, filePath: string, rendered: Loose[]): Loose {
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
    slots: [...listedUnder('slot', docsTags), ...rendered],
    parts: listedUnder('part', docsTags),
  };
}

/** The slots that a compiled `render()` makes: `h("slot", { name: "start" })`. */
function renderedSlots(text: string): Loose[] {
  return [...text.matchAll(/\bh\("slot",\s*(\{[^{}]{0,300})?/g)].flatMap(([, props = '']): Loose[] => {
    if (!/\bname\b/.test(props)) return [{ name: '' }];
    const name = /\bname: ["']([\w-]+)["']/.exec(props)?.[1];
    return name ? [{ name }] : [];
  });
}

/** The modules of a standard manifest. `gapsOf` says what is missing of a known tag, so that the rest is not parsed. */
export function collectionModules(folder: string, gapsOf: (tag: string) => string[] | undefined): Loose[] {
  const file = collectionFileOf(folder);
  if (!file) return [];
  const paths = [optionalJson(file).entries].flat().map((entry) => join(dirname(file), String(entry)));
  return declaredFiles(folder, paths).flatMap<Loose>((entry) => {
    const text = packageText(entry);
    const tag = /static get is\(\)\s*\{\s*return\s*['"]([^'"]+)/.exec(text)?.[1];
    if (!tag) return [];
    const filePath = relativePath(folder, entry);
    const slots = renderedSlots(text);
    if (gapsOf(tag)?.includes('members') === false) return moduleOfComponent({ tag, filePath, slots });
    const classes = parseSource(entry, text).statements.filter(ts.isClassDeclaration);
    return classes.map((node) => moduleOfComponent(componentOf(node, filePath, slots)));
  });
}
