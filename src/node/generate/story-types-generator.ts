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
import { stemOf } from '../read/stories/load-components.js';
import type { TypeImport } from '../read/types/program.js';
import { comment } from './code.js';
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

function shapeCode({ element, customArgs }: Component, { file, withArgs, defaults }: StoryFile): string {
  const { model, types } = element ?? {};
  const classType = element && types?.import && !types.isGeneric && importType(types.import, element, file);
  const args = withArgs ? (customArgs?.args ?? []) : (model?.args ?? []);
  const typeOf = (arg: ArgModel): string =>
    customArgs?.types[arg.name] ??
    (classType && !arg.attributeOnly
      ? `$.PropertyOf<StoryElement, ${literal(arg.name)}, ${typeOfShape(arg)}>`
      : typeOfShape(arg));
  const scope = new Map(Object.entries(types?.scope ?? {}));
  const inScope = (name: string): string | undefined => {
    const found = scope.get(name);
    return found && element && importType(found, element, file);
  };
  const given = defaults?.args ?? [];
  const required = given === 'all' ? [] : args.filter((arg) => arg.required && !given.includes(arg.name));
  const slots = model?.slots.map(({ name }) => name || 'default') ?? [];
  const argsType =
    withArgs && !customArgs
      ? 'Record<string, any>'
      : members(args.map((arg) => ({ ...arg, type: typeOf(arg) })));
  // In a namespace, so that an enum of the story file may have the name of something that this file exports.
  const locals = (customArgs?.declarations ?? [])
    .map((line) => `  ${line.replace(/^declare /, '')}\n`)
    .join('');
  const namespace = locals && `declare namespace StoryLocals {\n${locals}  type $Args = ${argsType};\n}\n\n`;
  return `${namespace}type StoryElement = ${classType || 'HTMLElement'};

export interface StoryShape {
  element: StoryElement;
  args: ${locals ? 'StoryLocals.$Args' : argsType};
  required: ${union(required.map(({ name }) => name))};
  slots: ${element?.isThirdParty && !slots.length ? 'string' : union(slots)};
  css: ${union(model?.cssProperties.map(({ name }) => name) ?? [])};
  events: ${members((model?.events ?? []).map((event) => ({ ...event, type: typeOfEvent(event.type, inScope) })))};
  needsBuilder: ${!!withArgs && !defaults?.builder};
}`;
}

function storyTypes(component: Component, storyFile: StoryFile): string {
  const { id, tag, name, path } = component;
  const prefix = (pascalCase(stemOf(storyFile.file)) || pascalCase(id)).replace(/^(?=\P{L}|$)/u, '_');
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
