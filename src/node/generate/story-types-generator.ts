import { dirname, join } from 'node:path';
import type { ArgModel } from '../../model/elements.js';
import { pascalCase } from '../../model/ids.js';
import { literal } from '../base/escape.js';
import { importPath, isInside, relativePath } from '../base/paths.js';
import { Resolver } from '../base/resolver.js';
import type { Generator } from '../project/config/generator.js';
import type { Contents } from '../read/contents.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';
import type { Component, StoryFile } from '../read/stories/component.js';
import { stemOf } from '../read/stories/story-files.js';
import type { TypeImport } from '../read/types/program.js';
import { comment } from './code.js';
import { argsOf } from './component-spec.js';
import { typeOfEvent, typeOfShape } from './type-code.js';

export function storyTypesFileOf(storyFile: string): string {
  return join(dirname(storyFile), `${stemOf(storyFile)}.stories.g.ts`);
}

/** By the package's name where its exports allow that, else by path. */
function importType({ file, name }: TypeImport, element: SourcedElement, importer: string): string {
  const inPackage = element.isThirdParty && isInside(element.packageFolder, file);
  const bare = `${element.packageName}/${relativePath(element.packageFolder, file).replace(/\.d\.ts$/, '.js')}`;
  const isPublic = inPackage && new Resolver('types').resolve(bare, importer) === file;
  return `import(${literal(isPublic ? bare : importPath(importer, file))}).${name}`;
}

function members(entries: { name: string; type: string; description?: string }[]): string {
  if (!entries.length) return 'Record<never, never>';
  const lines = entries.map(
    ({ name, type, description }) => `${comment(description, '    ')}    ${literal(name)}: ${type};\n`,
  );
  return `{\n${lines.join('')}  }`;
}

function union(names: string[]): string {
  return names.map(literal).join(' | ') || 'never';
}

/** Code for the type of the element's class, if the generated file can import it. */
function classTypeOf(element: SourcedElement | undefined, importer: string): string | undefined {
  const types = element?.types;
  if (!element || !types?.import || types.isGeneric) return undefined;
  return importType(types.import, element, importer);
}

function argsTypeOf(component: Component, storyFile: StoryFile, hasClassType: boolean): string {
  const { customArgs } = component;
  if (storyFile.withArgs && !customArgs) return 'Record<string, any>';
  const typeOf = (arg: ArgModel): string => {
    if (!hasClassType || arg.attributeOnly) return typeOfShape(arg);
    return `$.PropertyOf<StoryElement, ${literal(arg.name)}, ${typeOfShape(arg)}>`;
  };
  return members(
    argsOf(component).map((arg) => ({ ...arg, type: customArgs?.types[arg.name] ?? typeOf(arg) })),
  );
}

function eventsTypeOf(element: SourcedElement | undefined, importer: string): string {
  if (!element) return members([]);
  const scope = new Map(Object.entries(element.types?.scope ?? {}));
  const importOf = (name: string): string | undefined => {
    const found = scope.get(name);
    return found && importType(found, element, importer);
  };
  return members(
    element.model.events.map((event) => ({ ...event, type: typeOfEvent(event.type, importOf) })),
  );
}

/** The args that have no default, and that the file's `defaults` do not give either. */
function requiredArgsOf(component: Component, { defaults }: StoryFile): ArgModel[] {
  const given = defaults?.args ?? [];
  if (given === 'all') return [];
  return argsOf(component).filter((arg) => arg.required && !given.includes(arg.name));
}

function shapeCode(component: Component, storyFile: StoryFile): string {
  const { element, customArgs } = component;
  const { file, withArgs, defaults } = storyFile;
  const model = element?.model;
  const classType = classTypeOf(element, file);
  const argsType = argsTypeOf(component, storyFile, !!classType);
  const required = requiredArgsOf(component, storyFile);
  const slots = model?.slots.map(({ name }) => name || 'default') ?? [];
  // In a namespace, so that an enum of the story file may have the name of something that this file exports.
  const locals = (customArgs?.declarations ?? [])
    .map((line) => `  ${line.replace(/^declare /, '')}\n`)
    .join('');
  const namespace = locals && `declare namespace StoryLocals {\n${locals}  type $Args = ${argsType};\n}\n\n`;
  return `${namespace}type StoryElement = ${classType ?? 'HTMLElement'};

export interface StoryShape {
  element: StoryElement;
  args: ${locals ? 'StoryLocals.$Args' : argsType};
  required: ${union(required.map(({ name }) => name))};
  slots: ${element?.isThirdParty && !slots.length ? 'string' : union(slots)};
  css: ${union(model?.cssProperties.map(({ name }) => name) ?? [])};
  events: ${eventsTypeOf(element, file)};
  needsBuilder: ${!!withArgs && !defaults?.builder};
}`;
}

function storyTypes(component: Component, storyFile: StoryFile): string {
  const { id, tag, name, path } = component;
  const stem = pascalCase(stemOf(storyFile.file)) || pascalCase(id);
  // An identifier cannot start with a digit.
  const prefix = /^\p{L}/u.test(stem) ? stem : `_${stem}`;
  const entry = Object.entries({ id, tag, name, path }).filter(([, value]) => value !== undefined);
  const names = ['Args', 'Story', 'Scenario', 'Defaults', 'Component'];
  return `/* eslint-disable */
import * as $ from "tagbook/generated";

${shapeCode(component, storyFile)}

const storyTools: $.StoryTools<StoryShape> = $.storyTools();

/** The values that a builder, listener or scenario is given, with the args themselves under \`$\`. */
export type Args = $.ResolvedArgs<StoryShape>;
export const Args: $.StoryTools<StoryShape>["Args"] = storyTools.Args;
export type Story = $.StoryOf<StoryShape>;
export const Story: $.StoryTools<StoryShape>["Story"] = storyTools.Story;
export type Scenario = $.ScenarioOf<StoryShape>;
export const Scenario: $.StoryTools<StoryShape>["Scenario"] = storyTools.Scenario;
export type Defaults = $.DefaultsOf<StoryShape>;
export const Defaults: $.StoryTools<StoryShape>["Defaults"] = storyTools.Defaults;
/** As a type, the element's class. As a value, the component's entry in the catalog. */
export type Component = StoryElement;
export const Component = { ${entry.map(([key, value]) => `${key}: ${literal(value)}`).join(', ')} } as const;

export {
${names.map((each) => `  ${each} as ${prefix}${each},`).join('\n')}
};
`;
}

/** Writes the `*.stories.g.ts` beside each story module. */
export function storyTypesGenerator({ components }: Contents): Generator {
  const byId = new Map(components.map((component) => [component.id, component]));
  return {
    name: 'story-types',
    order: 0,
    component({ id }, context) {
      const component = byId.get(id);
      if (component?.storyFile?.format === 'module')
        context.addSection(storyTypes(component, component.storyFile));
    },
  };
}
