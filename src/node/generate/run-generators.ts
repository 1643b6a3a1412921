import { dirname, join, resolve } from 'node:path';
import { messageOf, UserError, type Diagnostic, type Place } from '../base/diagnostics.js';
import { importPath, isInside, isInstalled } from '../base/paths.js';
import { placeOf } from '../base/place-of.js';
import type { ComponentContext, Generator, GeneratorComponent } from '../project/config/generator.js';
import { matcherOf } from '../project/find-files.js';
import type { Project } from '../project/project.js';
import type { Contents } from '../read/contents.js';
import type { Component } from '../read/stories/component.js';
import { fingerprintOf } from '../read/stories/fingerprint.js';
import { stemOf } from '../read/stories/load-components.js';
import { withHeader } from './code.js';
import { registryGenerator } from './registry-generator.js';
import { storyTypesFileOf, storyTypesGenerator } from './story-types-generator.js';
import { taggedDeclarations } from './tagged-declarations.js';

/** Contents by absolute path. */
export type GeneratedFiles = Map<string, string>;

interface Output {
  generator: string;
  files: { file: string; content: string; isSection?: boolean }[];
  errors: Diagnostic[];
}

/** What each generator made of each component, and the input that it made it from. */
export type Memo = Map<string, { input: string; output: Output }>;

/** Only these keys are public. The built-in generators find the rest by the id. */
export function publicView({
  id,
  tag,
  name,
  path,
  status,
  tags,
  stories,
  element,
  storyFile,
}: Component): GeneratorComponent {
  const entry = {
    id,
    tag,
    name,
    path,
    status,
    tags,
    stories: stories.map((story) => ({ id: story.id, name: story.name, scenarios: story.scenarios })),
  };
  return {
    ...entry,
    model: element?.model,
    file: storyFile?.file ?? element?.classFile,
    classImport: element?.types?.import,
  };
}

interface Call {
  project: Project;
  generator: Generator;
  place: () => Place;
  source?: string;
  sectionFile?: string;
}

async function call(
  { project, generator, place, source, sectionFile }: Call,
  hook: (context: ComponentContext) => unknown,
): Promise<Output> {
  const { root, cacheFolder } = project;
  const output: Output = { generator: generator.name, files: [], errors: [] };
  const error = (message: string, remedy?: string): void =>
    void output.errors.push({
      code: 'generator',
      ...place(),
      message: `${generator.name}: ${message}`,
      remedy,
    });
  const add = (file: string, content: string, isSection = false): void => {
    if (typeof content === 'string') output.files.push({ file, content, isSection });
    else error("A file's content must be a string.", 'Turn data into text with JSON.stringify.');
  };
  const writeIn = (folder: string, path: string, content: string): void => {
    const file = resolve(folder, path);
    if (file !== folder && isInside(folder, file) && !isInstalled(file.slice(folder.length)))
      add(file, content);
    else
      error(
        `"${path}" is not a place that it may write to.`,
        'Give a path inside the project, outside node_modules.',
      );
  };
  try {
    await hook({
      options: generator.options,
      root,
      error,
      write: (path, content) => writeIn(root, path, content),
      writeCache: (path, content) => writeIn(cacheFolder, path, content),
      writeBeside: (suffix, content) =>
        writeIn(root, join(dirname(source ?? '/'), stemOf(source ?? '') + suffix), content),
      addSection: (content) => void (sectionFile && add(sectionFile, content, true)),
      importPath: (importer, file) => importPath(resolve(root, importer), file),
    });
  } catch (thrown) {
    error(messageOf(thrown), 'Mend the generator, or leave this file out with its `exclude`.');
  }
  return output;
}

async function runOne(
  generator: Generator,
  index: number,
  contents: Contents,
  memo: Memo,
): Promise<Output[]> {
  const { project, components, analysis } = contents;
  const [isIncluded, isExcluded] = [generator.include, generator.exclude].map(
    (globs) => globs && matcherOf(project, globs),
  );
  const applies = (files: (string | undefined)[]): boolean => {
    const present = files.filter((file) => file !== undefined);
    return (!isIncluded || present.some(isIncluded)) && !(isExcluded && present.some(isExcluded));
  };
  const chosen = components.filter(({ storyFile, element }) =>
    applies([storyFile?.file, element?.classFile]),
  );
  const outputs: Output[] = [];

  for (const component of generator.component ? chosen : []) {
    const { storyFile, id, tag = '' } = component;
    const [key, input] = [`${index} ${id}`, fingerprintOf(component)];
    if (memo.get(key)?.input !== input) {
      const view = publicView(component);
      const place = (): Place => storyFile?.metaPlace ?? (view.file ? placeOf(view.file, tag) : {});
      const sectionFile = storyFile?.format === 'module' ? storyTypesFileOf(storyFile.file) : undefined;
      const output = await call({ project, generator, place, source: view.file, sectionFile }, (context) =>
        generator.component?.(view, context),
      );
      memo.set(key, { input, output });
    }
    outputs.push(memo.get(key)?.output as Output);
  }
  const sources = generator.declaration && generator.jsdocTag ? [...(analysis?.sources.keys() ?? [])] : [];
  for (const source of sources.filter((file) => applies([file]))) {
    for (const declaration of taggedDeclarations(source, generator.jsdocTag?.replace(/^@/, '') ?? '')) {
      const { file, line, column } = declaration;
      const place = (): Place => ({ file, line, column });
      outputs.push(
        await call({ project, generator, place, source }, (context) =>
          generator.declaration?.(declaration, context),
        ),
      );
    }
  }
  if (generator.catalog) {
    const place = (): Place => ({ file: project.configFiles.at(-1) });
    outputs.push(
      await call({ project, generator, place }, (context) =>
        generator.catalog?.(chosen.map(publicView), context),
      ),
    );
  }
  return outputs;
}

export async function runGenerators(contents: Contents, memo: Memo): Promise<GeneratedFiles> {
  const generators = [
    storyTypesGenerator(contents),
    registryGenerator(contents),
    ...(contents.project.config.generators ?? []),
  ];
  generators.sort((a, b) => (a.order ?? 1) - (b.order ?? 1));
  const outputs: Output[] = [];
  for (const [index, generator] of generators.entries())
    outputs.push(...(await runOne(generator, index, contents, memo)));

  const errors = outputs.flatMap((output) => output.errors);
  const files: GeneratedFiles = new Map();
  for (const { generator, files: written } of outputs) {
    for (const { file, content, isSection } of written) {
      const before = files.get(file);
      if (before !== undefined && !isSection) {
        const remedy = 'Give each file a name of its own, or write it once, in the `catalog` hook.';
        errors.push({
          code: 'generator',
          file,
          message: `${generator}: the file is generated twice.`,
          remedy,
        });
      }
      const text = content.replace(/\n?$/, '\n');
      files.set(file, before === undefined ? withHeader(file, text) : `${before}\n${text}`);
    }
  }
  if (errors.length) throw new UserError(...errors);
  return files;
}
