// Story files are never run in Node. An MDX file that imports one gets these in place of its exports.
import type { Component } from '../../read/stories/component.js';
import type { Props } from './run/react.js';

export type Story = Component['stories'][number];

/** What `of` can name: a story file, or one story of it. */
export interface Subject {
  component: Component;
  /** Those of the file. Several files with one title make one component. */
  stories: Story[];
  story?: Story;
}

const storyFileName = /\.stor(y|ies)\.[mc]?[jt]sx?$/;

export class StoryModules {
  private readonly byFile = new Map<string, Props>();
  private readonly subjects = new WeakMap<object, Subject>();

  /** `files` are all that Storybook indexes, with those that gave no story. */
  constructor(
    components: Component[],
    private readonly files: Set<string>,
  ) {
    for (const component of components) {
      for (const file of new Set(component.stories.flatMap(({ adapter }) => adapter?.file ?? []))) {
        const stories = component.stories.filter(({ adapter }) => adapter?.file === file);
        this.byFile.set(file, this.exportsOf({ component, stories }));
      }
    }
  }

  moduleOf(file: string): Props | undefined {
    const isStoryFile = storyFileName.test(file) || (this.files.has(file) && !file.endsWith('.mdx'));
    return this.byFile.get(file) ?? (isStoryFile ? {} : undefined);
  }

  subjectOf(value: unknown): Subject | undefined {
    return value && typeof value === 'object' ? this.subjects.get(value) : undefined;
  }

  private exportsOf(subject: Subject): Props {
    const known = (value: Props, story?: Story): Props => {
      this.subjects.set(value, { ...subject, story });
      return value;
    };
    const stories = subject.stories.map((story) => [
      story.exportName,
      known(storyFacts(subject, story), story),
    ]);
    return known({ ...(Object.fromEntries(stories) as Props), default: known(metaFacts(subject)) });
  }
}

/** What is known of a file's meta without running it, in Storybook's shape. */
export function metaFacts({ component, stories }: Subject): Props {
  const { title } = Object(stories[0]?.adapter?.options) as Props;
  const docs = { description: { component: component.docs?.text } };
  return { id: component.id, title, component: component.tag, parameters: { docs } };
}

export function storyFacts(subject: Subject, { id, name, docs, source, adapter }: Story): Props {
  const { tags } = Object(adapter?.options) as Props;
  const parameters = { docs: { description: { story: docs?.text }, source: { code: source } } };
  return { ...metaFacts(subject), id, name, storyName: name, tags, parameters };
}
