import type { Diagnostic } from '../../base/diagnostics.js';
import { compareText } from '../../base/paths.js';
import type { Project } from '../../project/project.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { Readers } from '../readers.js';
import type { TypeReader } from '../types/type-reader.js';
import { ComponentMaker } from './component-maker.js';
import type { Adapted, Component, Page } from './component.js';
import { joinNamesakes, withGenerated } from './mix-adapted.js';
import { withFolderIds } from './page-ids.js';
import { loadPages } from './pages.js';
import { previewsOfPage, scriptWarnings, withPreviews } from './preview-fences.js';
import { findReadmes, withReadme } from './readmes.js';
import { readStoryFiles } from './story-files.js';
import { duplicateIds, withUniqueIds } from './unique-ids.js';

export interface Components {
  components: Component[];
  pages: Page[];
  warnings: Diagnostic[];
}

/** Gives each component with `MetaWithArgs<T>` the args of its `T`. The type checker is asked once for all. */
function addCustomArgs(components: Component[], types: TypeReader): void {
  const questions = components.flatMap((component) => {
    const { storyFile } = component;
    const offset = storyFile?.withArgs?.offset;
    return storyFile && offset !== undefined ? { component, file: storyFile.file, offset } : [];
  });
  const answers = types.args(questions.map(({ file, offset }) => ({ file, offset })));
  for (const [index, { component }] of questions.entries()) component.customArgs = answers[index];
}

/** A component for each story file and for each element that has none, and the pages. */
export function loadComponents(
  project: Project,
  elements: SourcedElement[],
  readers: Readers,
  adapted: Adapted = { components: [], pages: [], files: new Set() },
): Components {
  const tags = new Set(elements.map(({ model }) => model.tag));
  const { storyFiles, broken, errors, warnings } = readStoryFiles(
    project,
    tags,
    readers.stories,
    adapted.files,
  );
  readers.onErrors(errors);
  const maker = new ComponentMaker(project.root, elements);
  const written = storyFiles.map((storyFile) => maker.fromStoryFile(storyFile));
  addCustomArgs(written, readers.types);
  const isBroken = ({ storyFile, tag }: Component): boolean =>
    broken.has(storyFile?.file ?? '') && (!tag || tags.has(tag));
  written.push(...readers.lastWritten.filter(isBroken));
  readers.lastWritten = written;

  const covered = new Set(written.map(({ tag }) => tag));
  const generated = elements
    .filter(({ model, isInternal }) => !covered.has(model.tag) && !isInternal)
    .map((each) => maker.fromElement(each));
  const allPages = loadPages(project);
  const readmes = findReadmes(project.root, elements, new Set(allPages.map(({ file }) => file)));
  const components = joinNamesakes(written, withGenerated(adapted.components, generated)).map((component) =>
    withPreviews(withReadme(component, readmes)),
  );

  const docsFiles = new Set(components.map(({ docs }) => docs?.file));
  const ownPages = withFolderIds(
    allPages.filter(({ file }) => !docsFiles.has(file)),
    components.map(({ id }) => id),
  );
  components.push(...ownPages.flatMap(previewsOfPage));
  components.sort((a, b) => compareText(a.id, b.id));
  readers.onErrors(ownPages.flatMap((page) => page.errors ?? []));
  const taken = new Set([...components, ...ownPages].map(({ id }) => id));
  const adaptedPages = adapted.pages.map((page) =>
    taken.has(page.id) ? { ...page, id: `${page.id}--page` } : page,
  );
  const pages = [...ownPages, ...adaptedPages];
  readers.onErrors(duplicateIds(project.root, components, pages));
  return { ...withUniqueIds(components, pages), warnings: [...warnings, ...scriptWarnings(components)] };
}
