import { readText } from '../../../base/read-text.js';
import { keyOf, literalValue, unwrap } from '../../types/literals.js';
import { parseSource, ts, type TS } from '../../types/typescript.js';
import { objectOf, textOf, type Loose } from '../manifest.js';
import {
  docsOfProp,
  propsOfType,
  slotsIn,
  typeOfProp,
  withBindings,
  type ComponentApi,
  type Prop,
} from './props.js';
import { isExported, type SourceModules } from './source-modules.js';

/** The `customElement` of `<svelte:options>`, as far as it is plain data. Before Svelte 4 it was called `tag`. */
export function svelteOptions(text: string): Loose {
  const start = /<svelte:options\b[^>]*?\s(?:customElement|tag)\s*=\s*\{?/.exec(
    text.replace(/<!--.*?-->/gs, ''),
  );
  if (!start) return {};
  const rest = start.input.slice(start.index + start[0].length);
  const quoted = /^\s*["']([^"']*)/.exec(rest)?.[1];
  if (quoted) return { tag: quoted };
  // The parser stops at the end of the object, whatever markup follows.
  const [statement] = parseSource('options.ts', `(${rest}`).statements;
  if (!statement || !ts.isExpressionStatement(statement)) return {};
  const options = unwrap(statement.expression);
  if (!ts.isObjectLiteralExpression(options)) return {};
  const assignments = options.properties.filter(ts.isPropertyAssignment);
  return Object.fromEntries(
    assignments.map(({ name, initializer }) => [keyOf(name), literalValue(initializer)]),
  );
}

function propsIn(statement: TS.VariableStatement, modules: SourceModules): Prop[] {
  const { declarationList } = statement;
  return declarationList.declarations.flatMap((declaration) => {
    const { name, initializer } = declaration;
    const type = declaration.type ?? ts.getJSDocType(declaration);
    if (initializer?.getText() === '$props()') return withBindings(propsOfType(type, modules), name);
    if (!isExported(statement) || declarationList.flags & ts.NodeFlags.Const) return [];
    const about = { ...typeOfProp(type, modules), ...docsOfProp(statement) };
    return { name: name.getText(), default: initializer?.getText(), ...about };
  });
}

export function readSvelte(file: string, modules: SourceModules): ComponentApi {
  const text = readText(file);
  const settings = objectOf(svelteOptions(text).props);
  const all = modules
    .source(file)
    .statements.filter(ts.isVariableStatement)
    .flatMap((statement) => propsIn(statement, modules));
  const props = all
    .filter(({ name, type }) => name !== 'children' && !type?.startsWith('Snippet'))
    .map((prop) => {
      const { attribute, type } = objectOf(settings[prop.name]);
      const known = prop.type ?? textOf(type)?.toLowerCase();
      return {
        ...prop,
        type: known,
        expandedType: prop.expandedType ?? known,
        attribute: textOf(attribute) ?? prop.name.toLowerCase(),
      };
    });
  const events = [...text.matchAll(/\b(?:new CustomEvent(?:<.*?>)?|dispatch)\(\s*['"]([^'"]+)['"]/g)];
  return {
    description: /<!--\s*@component\s(.*?)-->/s
      .exec(text)?.[1]
      ?.replace(/^[ \t]+/gm, '')
      .trim(),
    props,
    events: events.flatMap(([, name]) => name ?? []),
    slots: slotsIn(text),
  };
}
