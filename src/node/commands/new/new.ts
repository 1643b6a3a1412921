import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { kebabCase } from '../../../model/ids.js';
import { UserError } from '../../base/diagnostics.js';
import { isInside, isInstalled, relativePath } from '../../base/paths.js';
import { writeAtomically } from '../../base/write-file.js';
import { applyPlan, planWrites } from '../../generate/write-generated.js';
import { Pipeline } from '../../pipeline.js';
import { loadProject, type Project, type SourceFlags } from '../../project/project.js';
import type { SourcedElement } from '../../read/manifest/load-elements.js';
import { findElement } from '../shared/find-element.js';
import { note } from '../shared/report.js';
import { shownSample } from './shown-sample.js';
import { storyCode } from './story-code.js';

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
  const sample = await shownSample(project, pipeline, component);
  writeAtomically(file, storyCode({ model: element.model, name: component.name, stem, isTyped }, sample));
  const generated = await pipeline.generate();
  applyPlan(project, planWrites(generated));
  if (!generated.components.some(({ storyFile }) => storyFile?.file === file)) {
    note('The globs under `stories` in the config do not match this file: move it, or add its folder there.');
  }
  console.log(`Wrote ${relativePath('.', file)}`);
}
