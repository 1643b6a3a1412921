import type { ElementModel } from '../../../model/elements.js';
import { storyIdOf, titleCase } from '../../../model/ids.js';
import type { SourcedElement } from '../manifest/load-elements.js';
import type { Component, ParsedStory, StoryFile } from './component.js';
import { componentDocumentation } from './documentation.js';
import { Naming, pathFromFolders } from './naming.js';
import { SampleStories } from './samples/sample-stories.js';
import { idOf, stemOf } from './story-files.js';

/** What a component says of its element where no story file says otherwise. */
export function factsOf(
  element: SourcedElement | undefined,
): Pick<Component, 'element' | 'tag' | 'status' | 'summary' | 'docs'> {
  if (!element) return {};
  const { tag, deprecated, status, summary, description } = element.model;
  const badge = status === 'stable' ? undefined : status;
  return {
    element,
    tag,
    status: deprecated ? 'deprecated' : badge,
    summary,
    docs: description ? { text: description } : undefined,
  };
}

/** Makes components from elements and from Tagbook's story files. */
export class ComponentMaker {
  private readonly byTag: Map<string, SourcedElement>;
  private readonly naming: Naming;
  private readonly samples: SampleStories;

  constructor(
    private readonly root: string,
    elements: SourcedElement[],
  ) {
    this.byTag = new Map(elements.map((element) => [element.model.tag, element]));
    this.naming = new Naming(elements);
    this.samples = new SampleStories(elements, ({ tag, className }) => this.naming.nameOf(tag, className));
  }

  fromElement(element: SourcedElement): Component {
    const { tag, className } = element.model;
    const name = this.naming.nameOf(tag, className);
    const stories = this.withSamples(undefined, element.model, tag, name);
    return {
      ...factsOf(element),
      id: tag,
      name,
      path: this.naming.pathOf(tag),
      parent: this.samples.parentTagOf(element.model),
      stories: withIds(tag, stories),
    };
  }

  fromStoryFile(storyFile: StoryFile): Component {
    const { meta, file, withArgs } = storyFile;
    const element = meta.tag === undefined ? undefined : this.byTag.get(meta.tag);
    const model = element?.model;
    const facts = factsOf(element);
    const id = idOf(storyFile);
    const name =
      meta.name ?? (model ? this.naming.nameOf(model.tag, model.className) : titleCase(stemOf(file)));
    const stories = model && !withArgs ? this.withSamples(storyFile, model, id, name) : storyFile.stories;
    return {
      ...facts,
      id,
      name,
      path: meta.path ?? pathFromFolders(this.root, file, [stemOf(file), name, id]),
      status: meta.status ?? facts.status,
      tags: meta.tags,
      summary: meta.description ?? facts.summary,
      docs: componentDocumentation(storyFile) ?? facts.docs,
      designLink: meta.designLink,
      storyFile,
      stories: withIds(id, stories),
    };
  }

  /**
   * Adds the element's examples to the component that has its tag as id. Where no story was written, they come first,
   * and then a generated one.
   */
  private withSamples(
    file: StoryFile | undefined,
    model: ElementModel,
    id: string,
    name: string,
  ): ParsedStory[] {
    const written = file?.stories ?? [];
    if (id === model.tag && !written.length && !file?.defaults) return this.samples.allStories(model, name);
    const own = written.length ? written : [this.samples.defaultStory(model, name, !!file?.defaults)];
    const keys = own.map(({ key }) => key);
    return id === model.tag ? [...own, ...this.samples.exampleStories(model, keys)] : own;
  }
}

function withIds(componentId: string, stories: ParsedStory[]): Component['stories'] {
  return stories.map((story) => ({ ...story, id: storyIdOf(componentId, story.key) }));
}
