import type { ElementModel } from '../../../../model/elements.js';
import { kebabCase } from '../../../../model/ids.js';
import type { Sample, StoryData } from '../../../../model/samples.js';
import { Family } from './family.js';
import { Kit, type KitElement } from './kit.js';
import { Sampler } from './make-samples.js';
import { isSkeleton } from './open-example.js';
import { hasRole, isItem } from './roles.js';

export interface SampleStory {
  key: string;
  name: string;
  data: StoryData;
}

/** Each that fails costs the visitor a moment. */
const maxSamples = 7;

function storyDataOf(samples: Sample[], element: ElementModel): StoryData {
  const distinct = new Map<string, Sample>();
  for (const sample of samples) {
    const key = JSON.stringify([sample.markup, sample.args, sample.slots, sample.foundSlots?.default]);
    if (!distinct.has(key)) distinct.set(key, sample);
  }
  const [first, ...alternatives] = [...distinct.values()].slice(0, maxSamples);
  const data: StoryData = { ...first };
  if (alternatives.length) data.alternatives = alternatives;
  if (hasRole(element, 'utility')) data.isUtility = true;
  return data;
}

/** Makes the stories that nobody wrote. What one element gets depends on the others. */
export class SampleStories {
  private readonly family: Family;
  private readonly sampler: Sampler;

  constructor(elements: readonly KitElement[], titleOf: (element: ElementModel) => string) {
    this.family = new Family(new Kit(elements));
    this.sampler = new Sampler(this.family, titleOf);
  }

  /** The tag that the navigation lists a part under. */
  parentTagOf(element: ElementModel): string | undefined {
    return this.family.ancestorsOf(element)[0]?.tag;
  }

  /** With `isAlone` it has no markup, so that a story file's `defaults` apply to it. */
  defaultStory(element: ElementModel, title: string, isAlone = false): SampleStory {
    const [example] = isAlone ? [] : element.examples;
    const generated = this.sampler.generated(element, title, isAlone);
    const [opened] = example ? this.sampler.ofExample(example.html, element) : [];
    // The example is a better last resort than the element in a bare box.
    const at = Math.max(1, Math.min(maxSamples, generated.length) - 1);
    const samples = opened ? generated.toSpliced(at, 0, { ...opened, isLastResort: true }) : generated;
    return { key: 'Default', name: 'Default', data: storyDataOf(samples, element) };
  }

  /** A story for each of the element's examples, under a name that `takenKeys` does not have. */
  exampleStories(element: ElementModel, takenKeys: readonly string[]): SampleStory[] {
    const taken = new Set(takenKeys.map(kebabCase));
    return element.examples.map((example) => {
      const base = example.name && kebabCase(example.name) ? example.name : 'Example';
      let name = base;
      for (let count = 2; taken.has(kebabCase(name)); count++) name = `${base} ${count}`;
      taken.add(kebabCase(name));
      return { key: name, name, data: storyDataOf(this.sampler.ofExample(example.html, element), element) };
    });
  }

  /**
   * The stories of an element that has none written: the examples, then the generated one. The first stands for the
   * element, so if that example stays blank, a generated story is tried in its place.
   */
  allStories(element: ElementModel, title: string): SampleStory[] {
    const generatedStory = this.defaultStory(element, title);
    const [first, ...others] = this.exampleStories(element, [generatedStory.key]);
    if (!first) return [generatedStory];
    const hasRelatives = !!this.family.parentOf(element) || this.family.placementsOf(element).length > 0;
    const html = element.examples[0]?.html ?? '';
    const parent = isItem(element) ? this.family.parentOf(element) : undefined;
    const hasOtherTags = (html.match(/(?<=<)[a-z][\w]*-[\w-]+/g) ?? []).some(
      (tag) => tag !== element.tag && !tag.endsWith('icon'),
    );
    // Items with nothing around them are bare text, and tags with nothing in them are nothing at all.
    if ((parent && !hasOtherTags) || (hasRelatives && isSkeleton(html)))
      return [generatedStory, first, ...others];
    const { alternatives = [], ...sample } = first.data;
    // The last of several ways is the example with its overlay closed.
    const opened = [sample, ...alternatives.slice(0, -1)];
    const generated = this.sampler.generated(element, title, false).slice(0, 3);
    const data = storyDataOf([...opened, ...generated, ...alternatives.slice(-1)], element);
    return [{ ...first, data }, ...others, generatedStory];
  }
}
