import type {
  Documented,
  ElementModel,
  MethodModel,
  ParameterModel,
  ValueShape,
} from '../../../model/elements.js';
import type { ClassFacts } from '../types/class-facts.js';
import { tagOfDomInterface } from '../types/dom-library.js';
import { isFrameworkMember, isPlatformMember } from '../types/frameworks.js';
import { valueOfText } from '../types/literals.js';
import { shapeOfText } from '../types/type-text.js';
import { defaultTextOf, descriptionOf, documented, isPublic } from './documented.js';
import { aboutElement, addWhatTypesSay } from './element-facts.js';
import type { Flattened } from './flatten.js';
import {
  objectOf,
  objectsOf,
  textOf,
  typeTextOf,
  type Declaration,
  type Loose,
  type Module,
} from './manifest.js';
import { readArgs } from './read-args.js';

const voidTags = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;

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
  return {
    ...documented(method),
    parameters: objectsOf(method.parameters).map(readParameter),
    returns,
    returnsDescription: descriptionOf(objectOf(method.return)),
  };
}

/** For `new CustomEvent(name)`, the analyzer lists an event called "name". */
function isVariableName({ name, description }: Loose): boolean {
  return !description && /^(name|type|(event|evt)_?(name|type))$/i.test(String(name));
}

function isApiMethod(method: Loose, { platformBase }: Flattened): boolean {
  const name = String(method.name);
  if (method.kind !== 'method' || method.static || !isPublic(method) || isPlatformMember(name)) return false;
  if (!isFrameworkMember(name)) return true;
  // With no framework too, `render` is by custom what an element calls itself.
  return !!platformBase && (name !== 'render' || !!documented(method).description);
}

/** The tag that a customized built-in extends. */
function builtInTag({ platformBase }: Flattened, facts: ClassFacts | undefined): string | undefined {
  const isSpecific = platformBase && platformBase !== 'HTMLElement';
  return facts?.extends ?? (isSpecific ? tagOfDomInterface(platformBase) : undefined);
}

/** A built-in shows its children with no `<slot>`, so it has a default slot whether or not one is listed. */
function readSlots({ slots }: Flattened, builtIn: string | undefined): Documented[] {
  const lacksDefault = builtIn && !voidTags.test(builtIn) && !slots.some(({ name }) => !name);
  return [...(lacksDefault ? [{ name: '' }] : []), ...slots].map(documented);
}

export function readElement(
  tag: string,
  declaration: Declaration | undefined,
  lists: Flattened,
  facts: ClassFacts | undefined,
  definedIn?: Module,
): ElementModel {
  const builtIn = builtInTag(lists, facts);
  const model: ElementModel = {
    tag,
    className: declaration?.name || facts?.className,
    extends: builtIn,
    ...aboutElement(tag, declaration, definedIn),
    ...readArgs(lists, facts, declaration?.module.manifest ?? { isThirdParty: false }),
    slots: readSlots(lists, builtIn),
    events: lists.events
      .filter((event) => isPublic(event) && !isVariableName(event))
      .map((event) => ({ ...documented(event), type: typeTextOf(event.type) })),
    methods: lists.members.filter((member) => isApiMethod(member, lists)).map(readMethod),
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
  if (facts) addWhatTypesSay(model, facts);
  return model;
}
