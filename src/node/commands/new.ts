import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ArgModel } from '../../model/elements.js';
import { kebabCase } from '../../model/ids.js';
import { UserError } from '../base/diagnostics.js';
import { literal } from '../base/escape.js';
import { isInside, isInstalled, relativePath } from '../base/paths.js';
import { writeAtomically } from '../base/write-file.js';
import { applyPlan, planWrites } from '../generate/write-generated.js';
import { Pipeline } from '../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../project/project.js';
import type { SourcedElement } from '../read/manifest/load-elements.js';
import type { Component } from '../read/stories/component.js';
import { findElement } from './shared/find-element.js';
import { note } from './shared/report.js';

/** A string literal in single quotes, as a person would write it. */
function quote(text: string): string {
  const doubleQuoted = literal(text);
  const content = doubleQuoted.slice(1, -1).replace(/\\.|'/g, (match) => {
    if (match === '\\"') return '"';
    return match === "'" ? "\\'" : match;
  });
  return `'${content}'`;
}

function objectCode(entries: [string, string][]): string {
  const keyCode = (key: string): string => (/^[a-z_]\w*$/i.test(key) ? key : quote(key));
  return `{ ${entries.map(([key, code]) => `${keyCode(key)}: ${code}`).join(', ')} }`;
}

/** Code for a value that fits the shape. `text` is what a string says. */
function sampleOf(shape: Omit<ArgModel, 'name'>, text: string, isTyped: boolean): string {
  const fields = shape.fields?.filter((field) => !field.optional);
  if (fields) return objectCode(fields.map((field) => [field.name, sampleOf(field, text, isTyped)]));
  const samples: Record<string, string> = {
    boolean: 'false',
    number: '0',
    string: quote(text),
    array: '[]',
    date: 'new Date()',
  };
  const sample = samples[shape.kind];
  if (sample) return sample;

  const [option] = shape.options ?? [];
  const isLiteralUnion = typeof option === 'string' && (!shape.type || shape.type.includes(option));
  if (isLiteralUnion) return quote(option);
  // The type may be an enum or a class, which the file does not import.
  const code = option === undefined ? 'undefined' : literal(option);
  return isTyped ? `${code} as never` : code;
}

function storyOptionsCode({ name, element, stories }: Component, isTyped: boolean): string {
  const { args = {}, slots = {} } = stories[0]?.data ?? {};
  const needed = element?.model.args.filter((arg) => arg.required || arg.name in args) ?? [];
  const lines: string[] = [];
  if (needed.length)
    lines.push(`  args: ${objectCode(needed.map((arg) => [arg.name, sampleOf(arg, name, isTyped)]))},`);
  if (slots.default) lines.push(`  slots: { default: ${quote(slots.default)} },`);
  return lines.length ? `{\n${lines.join('\n')}\n}` : '{}';
}

function storyCode(tag: string, component: Component, stem: string, isTyped: boolean): string {
  return `import { Meta } from 'tagbook';
import { Story } from './${stem}.stories.g.js';

export const meta = Meta(${quote(tag)}, { name: ${quote(component.name)} });

export const $Default = Story(${storyOptionsCode(component, isTyped)});
`;
}

function folderFor({ classFile }: SourcedElement, project: Project): string {
  const isOwnSource =
    classFile && isInside(project.root, classFile) && !isInstalled(classFile) && project.analysesSources;
  return isOwnSource ? dirname(classFile) : join(project.root, 'stories');
}

export async function newStory(tag: string, flags: SourceFlags): Promise<void> {
  const project = await loadProject(flags);
  const pipeline = new Pipeline(project);
  const { elements, components } = await pipeline.read();
  const element = findElement(elements, tag);
  const component =
    components.find((each) => each.tag === tag && each.storyFile) ??
    components.find((each) => each.tag === tag);
  if (!component) throw new Error(`The element <${tag}> has no component.`);
  const stem = kebabCase(component.name) || 'element';
  const isTyped = element.isThirdParty || !element.classFile?.endsWith('js');
  const file =
    component.storyFile?.file ??
    join(folderFor(element, project), `${stem}.stories.${isTyped ? 'ts' : 'js'}`);
  if (existsSync(file)) {
    throw new UserError({
      code: 'story-exists',
      file,
      message: 'The story file exists already.',
      remedy: 'Add your story to it.',
    });
  }
  writeAtomically(file, storyCode(tag, component, stem, isTyped));
  const generated = await pipeline.generate();
  applyPlan(project, planWrites(generated));
  if (!generated.components.some(({ storyFile }) => storyFile?.file === file)) {
    note('The globs under `stories` in the config do not match this file: move it, or add its folder there.');
  }
  console.log(`Wrote ${relativePath('.', file)}`);
}
