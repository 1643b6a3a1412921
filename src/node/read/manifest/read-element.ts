import type { ElementModel, MethodModel, ParameterModel, ValueShape } from '../../../model/elements.js';
import type { ClassFacts } from '../types/class-facts.js';
import { isInternalMember } from '../types/frameworks.js';
import { valueOfText } from '../types/literals.js';
import { shapeOfText } from '../types/type-text.js';
import { defaultTextOf, documented, isPublic } from './documented.js';
import type { Flattened } from './flatten.js';
import { objectOf, objectsOf, textOf, typeTextOf, type Declaration, type Loose } from './manifest.js';
import { readArgs } from './read-args.js';

function readParameter(parameter: Loose, index: number): ParameterModel {
  const type = typeTextOf(parameter.type);
  const defaultText = defaultTextOf(parameter);
  const shape: ValueShape = type ? shapeOfText(type).shape : { kind: 'unknown' };
  return {
    ...documented({ ...parameter, name: textOf(parameter.name) ?? `argument${index + 1}` }),
    ...shape,
    type,
    optional: parameter.optional === true || shape.optional,
    rest: parameter.rest === true || undefined,
    default: defaultText ? valueOfText(defaultText) : undefined,
    defaultText,
  };
}

function readMethod(method: Loose): MethodModel {
  const returns = typeTextOf(objectOf(method.return).type);
  return { ...documented(method), parameters: objectsOf(method.parameters).map(readParameter), returns };
}

/** For `new CustomEvent(name)`, the analyzer lists an event called "name". */
function isVariableName({ name, description }: Loose): boolean {
  return !description && /^(name|type|(event|evt)_?(name|type))$/i.test(String(name));
}

export function readElement(
  tag: string,
  declaration: Declaration | undefined,
  lists: Flattened,
  facts: ClassFacts | undefined,
): ElementModel {
  const raw = declaration?.raw ?? {};
  const { deprecated } = documented(raw);
  const isApi = (member: Loose): boolean =>
    isPublic(member) && !member.static && !isInternalMember(String(member.name));
  return {
    tag,
    className: declaration?.name || facts?.className,
    summary: textOf(raw.summary),
    description: textOf(raw.description),
    deprecated,
    status: textOf(raw.status),
    ...readArgs(lists, facts, declaration?.module.manifest ?? { isThirdParty: false }),
    slots: lists.slots.map(documented),
    events: lists.events
      .filter((event) => isPublic(event) && !isVariableName(event))
      .map((event) => ({ ...documented(event), type: typeTextOf(event.type) })),
    methods: lists.members.filter((member) => member.kind === 'method' && isApi(member)).map(readMethod),
    cssProperties: lists.cssProperties
      .filter(({ name }) => /^--[^\s*]+$/.test(String(name)))
      .map((property) => ({
        ...documented(property),
        default: defaultTextOf(property),
        syntax: textOf(property.syntax) ?? typeTextOf(property.type),
      })),
    cssParts: lists.cssParts.map(documented),
    cssStates: lists.cssStates.map(documented),
    // They are found once all elements are known.
    examples: [],
  };
}
