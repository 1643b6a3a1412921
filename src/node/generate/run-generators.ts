import { UserError, type Place } from '../base/diagnostics.js';
import { placeOf } from '../base/place-of.js';
import type { Generator, GeneratorComponent } from '../project/config/generator.js';
import { matcherOf } from '../project/find-files.js';
import type { Project } from '../project/project.js';
import type { Contents } from '../read/contents.js';
import type { Component } from '../read/stories/component.js';
import { fingerprintOf } from '../read/stories/fingerprint.js';
import { callGenerator, type Output } from './call-generator.js';
import { withHeader } from './code.js';
import { registryGenerator } from './registry-generator.js';
import { storyTypesFileOf, storyTypesGenerator } from './story-types-generator.js';
import { storybookGenerator } from './storybook-generator.js';
import { taggedDeclarations } from './tagged-declarations.js';

/** Contents by absolute path. */
export type GeneratedFiles = Map<string, string>;

/** What each generator made of each component, and the input that it made it from. */
export type Memo = Map<string, { input: string; output: Output }>;

/** Only these keys are public. The built-in generators find the rest by the id. */
export function publicView(component: Component): GeneratorComponent {
  const { id, tag, name, path, status, tags, stories, element, storyFile } = component;
  return {
    id,
    tag,
    name,
    path,
    status,
    tags,
    stories: stories.map((story) => ({ id: story.id, name: story.name, scenarios: story.scenarios })),
    model: element?.model,
    file: storyFile?.file ?? stories[0]?.adapter?.file ?? element?.classFile,
    classImport: element?.types?.import,
  };
}

/** Tells whether a generator runs for something that is made of these files. */
function filterOf(
  project: Project,
  { include, exclude = [] }: Generator,
): (files: (string | undefined)[]) => boolean {
  const isIncluded = include && matcherOf(project, include);
  const isExcluded = matcherOf(project, exclude);
  return (files) => {
    const present = files.filter((file) => file !== undefined);
    return (!isIncluded || present.some(isIncluded)) && !present.some(isExcluded);
  };
}

function runForComponent(project: Project, generator: Generator, component: Component): Promise<Output> {
  const { storyFile, tag = '' } = component;
  const view = publicView(component);
  const place = (): Place => storyFile?.metaPlace ?? (view.file ? placeOf(view.file, tag) : {});
  const sectionFile = storyFile?.format === 'module' ? storyTypesFileOf(storyFile.file) : undefined;
  const call = { project, generator, place, source: view.file, sectionFile };
  return callGenerator(call, (context) => generator.component?.(view, context));
}

async function runForDeclarations(
  project: Project,
  generator: Generator,
  source: string,
  jsdocTag: string,
): Promise<Output[]> {
  const outputs: Output[] = [];
  for (const declaration of taggedDeclarations(source, jsdocTag.replace(/^@/, ''))) {
    const { file, line, column } = declaration;
    const call = { project, generator, source, place: () => ({ file, line, column }) };
    outputs.push(await callGenerator(call, (context) => generator.declaration?.(declaration, context)));
  }
  return outputs;
}

/** `index` tells two generators of one name apart in the memo. */
async function runOne(
  generator: Generator,
  index: number,
  contents: Contents,
  memo: Memo,
): Promise<Output[]> {
  const { project, analysis } = contents;
  const runsFor = filterOf(project, generator);
  const components = contents.components.filter(({ storyFile, element }) =>
    runsFor([storyFile?.file, element?.classFile]),
  );
  const outputs: Output[] = [];

  if (generator.component) {
    for (const component of components) {
      const key = `${index} ${component.id}`;
      const input = fingerprintOf(component);
      const last = memo.get(key);
      const output =
        last?.input === input ? last.output : await runForComponent(project, generator, component);
      memo.set(key, { input, output });
      outputs.push(output);
    }
  }
  if (generator.jsdocTag && analysis) {
    for (const source of analysis.sources.keys()) {
      if (runsFor([source]))
        outputs.push(...(await runForDeclarations(project, generator, source, generator.jsdocTag)));
    }
  }
  if (generator.catalog) {
    const call = { project, generator, place: () => ({ file: project.configFiles.at(-1) }) };
    outputs.push(
      await callGenerator(call, (context) => generator.catalog?.(components.map(publicView), context)),
    );
  }
  return outputs;
}

/** Joins the sections of each file, and heads it with the notice that it is generated. */
function assemble(outputs: Output[]): GeneratedFiles {
  const errors = outputs.flatMap((output) => output.errors);
  const files: GeneratedFiles = new Map();
  for (const output of outputs) {
    for (const { file, content, isSection } of output.files) {
      const before = files.get(file);
      if (before !== undefined && !isSection) {
        const message = `${output.generator}: the file is generated twice.`;
        const remedy = 'Give each file a name of its own, or write it once, in the `catalog` hook.';
        errors.push({ code: 'generator', file, message, remedy });
      }
      const text = content.endsWith('\n') ? content : `${content}\n`;
      files.set(file, before === undefined ? withHeader(file, text) : `${before}\n${text}`);
    }
  }
  if (errors.length) throw new UserError(...errors);
  return files;
}

export async function runGenerators(contents: Contents, memo: Memo): Promise<GeneratedFiles> {
  const builtIn = [storyTypesGenerator(contents), registryGenerator(contents), storybookGenerator(contents)];
  const generators = [...builtIn, ...(contents.project.config.generators ?? [])];
  generators.sort((a, b) => (a.order ?? 1) - (b.order ?? 1));
  const outputs: Output[] = [];
  for (const [index, generator] of generators.entries())
    outputs.push(...(await runOne(generator, index, contents, memo)));
  return assemble(outputs);
}
