import { pascalCase } from '../../../model/ids.js';
import type { Dialect } from './dialect.js';
import { objectOf, objectsOf, textOf, type Loose } from './manifest.js';

function textsOfTag({ docsTags }: Loose, name: string): string[] {
  return objectsOf(docsTags).flatMap((tag) => (tag.name === name ? (textOf(tag.text) ?? '') : []));
}

function documentation(item: Loose): Loose {
  const [deprecation = item.deprecation] = textsOfTag(item, 'deprecated');
  return {
    name: item.name,
    description: item.docs,
    deprecated: deprecation === '' || deprecation,
    privacy: textsOfTag(item, 'internal').length ? 'private' : undefined,
  };
}

function fieldOf(prop: Loose): Loose {
  return {
    ...documentation(prop),
    kind: 'field',
    attribute: prop.attr,
    // Stencil writes an open union's last member as an intersection, without its brackets.
    type: { text: textOf(prop.type)?.replace(/\bstring & (Record<never, never>|\{\})/g, '(string & {})') },
    default: prop.default,
    required: prop.required,
    readonly: prop.getter === true && prop.setter === false,
  };
}

function methodOf(method: Loose): Loose {
  return {
    ...documentation(method),
    kind: 'method',
    parameters: objectsOf(method.parameters).map((each) => ({ ...documentation(each), type: each.type })),
    return: { type: objectOf(method.returns).type },
  };
}

function eventOf(event: Loose): Loose {
  const detail = textOf(event.detail);
  return { ...documentation(event), name: event.event, type: detail && `CustomEvent<${detail}>` };
}

/** A readme ends in generated tables, which repeat the rest of the file. */
function readmeOf({ readme }: Loose): string | undefined {
  return textOf(textOf(readme)?.split('<!-- Auto Generated Below -->')[0]);
}

/** The module of a standard manifest for one entry under `components`. */
export function moduleOfComponent(component: Loose): Loose {
  const tag = textOf(component.tag) ?? '';
  const props = objectsOf(component.props).map(fieldOf);
  const declaration = {
    ...documentation(component),
    kind: 'class',
    // Stencil names the exported class after the tag.
    name: pascalCase(tag),
    tagName: tag,
    description: textOf(component.docs) ?? component.overview,
    members: [...props, ...objectsOf(component.methods).map(methodOf)],
    attributes: props.flatMap(({ name, attribute }) =>
      attribute ? { name: attribute, fieldName: name } : [],
    ),
    events: objectsOf(component.events).map(eventOf),
    slots: objectsOf(component.slots).map(documentation),
    cssProperties: objectsOf(component.styles).map(documentation),
    cssParts: objectsOf(component.parts).map(documentation),
    cssStates: objectsOf(component.customStates ?? component.states).map(documentation),
    examples: textsOfTag(component, 'example'),
    usage: component.usage,
    readme: readmeOf(component),
    isStencil: true,
  };
  return { path: component.filePath, declarations: [declaration] };
}

/** What Stencil's `docs-json` output target writes. */
export const stencilDialect: Dialect = {
  listName: 'components',
  modulesIn({ components }) {
    const tagged = objectsOf(components).filter(({ tag }) => textOf(tag));
    return tagged.length ? tagged.map(moduleOfComponent) : undefined;
  },
};
